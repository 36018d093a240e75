BeforeAll {
    . $PSScriptRoot/Indexes.ps1

    # Each row as its change and its file's name.
    function Get-Change { $input | ForEach-Object { "$($_.Change) $(Split-Path $_.Path -Leaf)" } }
}

Describe 'Update-UncertainIndex' {
    BeforeEach {
        $name = "$(New-Guid)"
        $a = New-Reads $name/a.fa a1, a2
        $b = New-Reads "$name/b[1].fa" b1
        $folder = Split-Path $a
        $saved = Join-Path (New-Item -ItemType Directory "$folder-index") saved.uidx
    }

    It 'creates the index, with the settings that are given' {
        Update-UncertainIndex $saved $folder -MinimumThreshold 0.25 | Get-Change | Should -Be 'Added a.fa', 'Added b[1].fa'
        Get-Found $saved | Should -Be 'a1 a2 b1'
        Get-Leftover $saved | Should -BeNullOrEmpty
        Update-UncertainIndex $saved $folder -MinimumThreshold 0.25 *>&1 | Should -BeNullOrEmpty
        Get-Warning { Update-UncertainIndex $saved $folder -MinimumThreshold 0.5 } | Should -BeLike '-MinimumThreshold was not used*'
    }

    It 'leaves half a file out of an index that it creates' {
        $null = New-TestFile $name/a.fa ">a1`nGATTACA`n>a2`nGAT!ACA`n"
        Update-UncertainIndex $saved $folder -ErrorAction SilentlyContinue | Get-Change | Should -Be 'Failed a.fa', 'Added b[1].fa'
        Get-Found $saved | Should -Be b1
    }

    It 'creates nothing <When>' -ForEach @(
        @{ When = 'with -WhatIf'; Script = { Update-UncertainIndex $saved $folder -WhatIf } }
        @{ When = 'of no files'; Script = { Update-UncertainIndex $saved $folder -Include *.none } }
        @{ When = 'of files that all fail'; Script = { Update-UncertainIndex $saved $folder -Format Fastq } }
    ) {
        $null = & $Script *>&1
        Get-ChildItem (Split-Path $saved) -Force | Should -BeNullOrEmpty
    }

    It 'passes over itself among its sources' {
        $null = Update-UncertainIndex $folder/own.uidx $folder
        Update-UncertainIndex $folder/own.uidx $folder *>&1 | Should -BeNullOrEmpty
    }

    It 'reads a file again that a build got only half of' {
        $null = New-TestFile $name/a.fa ">a1`nGATTACA`n>a2`nGAT!ACA`n"
        (New-UncertainIndex $folder -OutFile $saved -ErrorAction SilentlyContinue).Dispose()
        Update-UncertainIndex $saved $folder -ErrorAction SilentlyContinue | Get-Change | Should -Be 'Failed a.fa'
    }

    Context 'of an index that exists' {
        BeforeEach {
            (New-UncertainIndex $folder -OutFile $saved).Dispose()
            $before = (Get-FileHash $saved).Hash
        }

        It 'adds, replaces and removes, given <Form>' -ForEach @(
            @{ Form = 'a folder'; Script = { Update-UncertainIndex $saved $folder -Recurse } }
            @{ Form = 'a wildcard'; Script = { Update-UncertainIndex $saved $folder/*.fa -Recurse } }
            @{ Form = 'a literal path twice'; Script = { Update-UncertainIndex -Index $saved -LiteralPath $folder, $folder -Recurse } }
            @{ Form = 'piped files'; Script = { Get-ChildItem $folder -Recurse | Sort-Object Name | Update-UncertainIndex $saved } }
        ) {
            $null = New-Reads $name/a.fa a3
            $null = New-Reads $name/deep/c.fa c1
            Remove-Item -LiteralPath $b
            & $Script *>&1 | Get-Change | Should -Be 'Changed a.fa', 'Added c.fa', 'Removed b[1].fa'
            Get-Found $saved | Should -Be 'a3 c1'
            Test-UncertainIndex $saved *>&1 | Should -Be $true
            & $Script *>&1 | Should -BeNullOrEmpty
        }

        It 'neither reads nor writes anything when no stamp has changed' {
            $written = (Get-Item $a).LastWriteTimeUtc
            [IO.File]::WriteAllText($a, '!' * (Get-Item $a).Length)
            [IO.File]::SetLastWriteTimeUtc($a, $written)
            Update-UncertainIndex $saved $folder *>&1 | Should -BeNullOrEmpty
            (Get-FileHash $saved).Hash | Should -Be $before
        }

        It 'changes nothing with <Option>' -ForEach @(
            @{ Option = '-WhatIf'; Script = { Update-UncertainIndex $saved $folder -WhatIf } }
            @{ Option = '-ErrorAction Stop at a bad file'; Script = { try { Update-UncertainIndex $saved $folder -ErrorAction Stop } catch { $null } } }
        ) {
            $null = New-Reads $name/a.fa a3
            $null = New-TestFile $name/z.fa ">z`nGAT!ACA`n"
            Remove-Item -LiteralPath $b
            & $Script | Should -BeNullOrEmpty
            (Get-FileHash $saved).Hash | Should -Be $before
            Get-Leftover $saved | Should -BeNullOrEmpty
        }

        It 'keeps the old documents of a file that fails, and tries it again' {
            $null = New-TestFile $name/a.fa ">a3`nGATTACA`n>a4`nGAT!ACA`n"
            Remove-Item -LiteralPath $b
            Update-UncertainIndex $saved $folder -ErrorVariable faults -ErrorAction SilentlyContinue | Get-Change | Should -Be 'Failed a.fa', 'Removed b[1].fa'
            "$faults" | Should -BeLike '*line 4*keeps whatever it had*'
            Get-Found $saved | Should -Be 'a1 a2'
            Update-UncertainIndex $saved $folder -ErrorAction SilentlyContinue | Get-Change | Should -Be 'Failed a.fa'
        }

        It 'takes <Source> for an error, and not for a removal' -ForEach @(
            @{ Source = 'a missing folder'; Script = { Update-UncertainIndex $saved $folder } }
            @{ Source = 'a missing folder with a slash and -Include'; Script = { Update-UncertainIndex $saved $folder/ -Include *.fa } }
            @{ Source = 'a missing folder under -WhatIf'; Script = { Update-UncertainIndex $saved $folder -WhatIf } }
            @{ Source = 'a wildcard in a missing folder'; Script = { Update-UncertainIndex $saved $folder/*.fa -Recurse } }
            @{ Source = 'a missing drive'; Script = { Update-UncertainIndex $saved nodrive:/reads } }
            @{ Source = 'a listing that failed'; Script = { Get-ChildItem $folder | Update-UncertainIndex $saved -WarningAction SilentlyContinue } }
        ) {
            Rename-Item $folder "$folder-away"
            Get-ErrorId $Script | Should -Be PathNotFound
            (Get-FileHash $saved).Hash | Should -Be $before
        }

        It 'removes no file that still exists after a mistyped <Source>' -ForEach @(
            @{ Source = 'folder'; Script = { Update-UncertainIndex $saved "$folder-slip" } }
            @{ Source = 'wildcard'; Script = { Update-UncertainIndex $saved "$folder-slip/*.fa" } }
            @{ Source = 'wildcard in another folder'; Script = { Update-UncertainIndex $saved "$folder-index/*.fa" } }
            @{ Source = 'file beside a right one'; Script = { Update-UncertainIndex $saved $a, "$folder/slip.fa" } }
        ) {
            Get-ErrorId $Script | Should -Be PathNotFound
            & $Script 2> $null | Should -BeNullOrEmpty
            Get-Found $saved | Should -Be 'a1 a2 b1'
        }

        It 'removes from the sources that are there while another is missing' {
            Remove-Item -LiteralPath $b
            Update-UncertainIndex $saved $folder, "$folder-missing" -ErrorAction SilentlyContinue | Get-Change | Should -Be 'Removed b[1].fa'
        }

        It 'removes what is now excluded, and keeps strings' {
            New-UncertainString GATTACA -Id s | Add-UncertainDocument $saved
            Update-UncertainIndex $saved $folder -Exclude a* | Get-Change | Should -Be 'Removed a.fa'
            Get-Found $saved | Should -Be 'b1 s'
        }

        It 'empties the index of an empty folder, and fills it again' {
            Get-ChildItem $folder | Remove-Item
            (Update-UncertainIndex $saved $folder -WarningAction SilentlyContinue).Change | Should -Be Removed, Removed
            $null = New-Reads $name/c.fa c1
            $null = Update-UncertainIndex $saved $folder
            Get-Found $saved | Should -Be c1
        }

        It 'brings an index object up to date' {
            $index = Import-UncertainIndex $saved
            $null = New-Reads $name/c.fa c1
            $null = Update-UncertainIndex $index $folder
            Get-Found $index | Should -Be 'a1 a2 b1 c1'
            $index.Dispose()
        }

        It 'refuses <What>' -ForEach @(
            @{ What = 'no source'; Id = 'MissingSource'; Script = { Update-UncertainIndex $saved } }
            @{ What = 'strings'; Id = 'InvalidSource'; Script = { New-UncertainString A | Update-UncertainIndex $saved } }
            @{ What = 'a file that is no index'; Id = 'NotAnIndex'; Script = { Update-UncertainIndex $a $folder } }
            @{ What = 'an index in a missing folder'; Id = 'FileUnwritable'; Script = { Update-UncertainIndex $folder/no/x.uidx $folder } }
            @{ What = 'variants that are missing'; Id = 'PathNotFound'; Script = { Update-UncertainIndex $saved $folder -VariantPath $folder/*.vcf } }
        ) {
            Get-ErrorId $Script | Should -Be $Id
            (Get-FileHash $saved).Hash | Should -Be $before
        }
    }

    Context 'with reader options' {
        It 'reads each file with its own, also after segments were merged' {
            $beds = New-TestFile $name/beds.csv "bed;N;V`nx;1;3`ny;1;1"
            $saved = New-Saved $a, $b
            Add-UncertainDocument $saved $beds -DocumentProperty bed -Symbol N, V -Normalize
            1..6 | ForEach-Object { Add-UncertainDocument $saved (New-Reads $name/more$_.fa m$_) }
            $null = New-TestFile $name/beds.csv "bed;N;V`nx;1;9`nz;1;4`nz;1;0"
            $null = New-Reads $name/a.fa a3

            Update-UncertainIndex $saved $folder *>&1 | Get-Change | Should -Be 'Changed a.fa', 'Changed beds.csv'
            Find-UncertainSubstring V -Index $saved | ForEach-Object { "$($_.DocumentId) $($_.Probability)" } | Should -Be 'x 0.9', 'z 0.8'
        }

        It 'follows the variants of a file, and lets the command override an option' {
            $calls = New-TestFile "$name.vcf" "a1`t3`t.`tGAT`tG`t.`tPASS`tAF=0.2;AC=9;AN=10"
            function Get-Share { [Math]::Round((Find-UncertainSubstring CGAT -Index $saved -Threshold 0)[0].Probability, 9) }
            (New-UncertainIndex $a -VariantPath $calls -OutFile $saved).Dispose()
            Update-UncertainIndex $saved $a *>&1 | Should -BeNullOrEmpty

            $null = New-TestFile "$name.vcf" "a1`t3`t.`tGAT`tG`t.`tPASS`tAF=0.25;AC=9;AN=10"
            Update-UncertainIndex $saved $a *>&1 | Get-Change | Should -Be 'Changed a.fa'
            Get-Share | Should -Be 0.75

            Update-UncertainIndex $saved $a -VariantPath $calls -FrequencyField AC *>&1 | Get-Change | Should -Be 'Changed a.fa'
            Get-Share | Should -Be 0.1

            Remove-Item $calls
            Update-UncertainIndex $saved $a -ErrorAction SilentlyContinue | Get-Change | Should -Be 'Failed a.fa'
            Get-Share | Should -Be 0.1
        }

        It 'updates an index of format 1, and keeps them there too' {
            Copy-Item $Repository/tests/fixtures/format1.uidx $saved
            $beds = New-TestFile $name/beds.csv "bed,N,V`nx,1,3"
            (Update-UncertainIndex $saved $a).Change | Should -Be Added, Removed
            $null = Update-UncertainIndex $saved $a, $beds -DocumentProperty bed -Symbol N, V -Normalize
            $null = New-TestFile $name/beds.csv "bed,N,V`nother,1,9"
            Update-UncertainIndex $saved $a, $beds *>&1 | Get-Change | Should -Be 'Changed beds.csv'
            (Find-UncertainSubstring V -Index $saved -Threshold 0.9).DocumentId | Should -Be other

            $null = New-Reads $name/a.fa a3
            Get-Warning { Update-UncertainIndex $saved $a, $beds } | Should -BeLike '*format 1*'
            Test-UncertainIndex $saved | Should -BeTrue
        }
    }
}
