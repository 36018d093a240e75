BeforeAll {
    . $PSScriptRoot/Indexes.ps1
    $a = New-Reads 'reads/a.fa' a1, a2
    $b = New-Reads 'reads/b[1].fa' b1
    $null = New-Reads 'reads/deep/c.fa' c1
    $folder = Split-Path $a
    $broken = New-TestFile broken.fq "@good`nGATTACA`n+`nIIIIIII`n@cut`nGATT"
}

Describe 'New-UncertainIndex' {
    It 'answers patterns on both sides of -MinimumLength, and tells the route' {
        $text = New-UncertainString ('C' * 3000 + 'GAT[T:0.7,C:0.3]ACAGGATCCATTAGGTA' + 'C' * 3000)
        ($text | New-UncertainIndex).MinimumLength | Should -Be 1
        $index = $text | New-UncertainIndex -MinimumLength 20 -OutFile (Join-Path $TestDrive sampled.uidx)
        $index.MinimumLength | Should -Be 20

        $long = Find-UncertainSubstring GATCACAGGATCCATTAGGTA -Index $index -Verbose 4>&1
        ($long | Where-Object Start).Probability | Should -Be 0.3
        "$long" | Should -BeLike '*by the seeds at its samples*'
        $short = Find-UncertainSubstring GATCACA -Index $index -Verbose 4>&1
        ($short | Where-Object Start).Start | Should -Be 3001
        "$short" | Should -BeLike '*shorter than the index''s minimum length*'
        $index.Dispose()
    }

    It 'reads <Form>' -ForEach @(
        @{ Form = 'paths'; Found = 'b1 a1 a2'; Script = { New-UncertainIndex $b, $a } }
        @{ Form = 'a wildcard'; Found = 'a1 a2 b1'; Script = { New-UncertainIndex "$folder/*.fa" } }
        @{ Form = 'a literal path'; Found = 'b1'; Script = { New-UncertainIndex -LiteralPath $b } }
        @{ Form = 'a folder'; Found = 'a1 a2 b1'; Script = { New-UncertainIndex $folder } }
        @{ Form = 'a tree'; Found = 'a1 a2 b1 c1'; Script = { New-UncertainIndex $folder -Recurse } }
        @{ Form = 'piped files'; Found = 'a1 a2 b1'; Script = { Get-ChildItem $folder | New-UncertainIndex } }
        @{ Form = 'piped paths'; Found = 'a1 a2'; Script = { $a | New-UncertainIndex } }
        @{ Form = 'piped strings'; Found = 'a1 a2'; Script = { Import-UncertainString $a | New-UncertainIndex } }
        @{ Form = '-InputObject after -Path'; Found = 'b1 s'; Script = { New-UncertainIndex $b -InputObject (New-UncertainString GATTACA -Id s) } }
        @{ Form = 'piped indexes'; Found = 'a1 a2 b1'; Script = { (New-UncertainIndex $a), (New-UncertainIndex $b) | New-UncertainIndex } }
        @{ Form = 'a saved index as -Index'; Found = 'a1 a2'; Script = { New-UncertainIndex -Index (New-Saved $a) } }
        @{ Form = 'a saved index among files'; Found = 'b1 a1 a2'; Script = { New-UncertainIndex $b, (New-Saved $a) } }
    ) {
        Get-Found (& $Script) | Should -Be $Found
    }

    It 'describes what it built' {
        $index = New-UncertainIndex $a -MinimumThreshold 0.05 -Tolerance 0.1 -Horizon 12 -CaseSensitive -ThrottleLimit 1
        $index.DocumentCount, $index.PositionCount, $index.MinimumThreshold, $index.Tolerance, $index.Horizon, $index.CaseSensitive, $index.SegmentCount | Should -Be 2, 22, 0.05, 0.1, 12, $true, 1
        $index.Path | Should -BeNullOrEmpty
    }

    It 'writes with -OutFile the same bytes as an export' {
        $index = New-UncertainIndex $folder -OutFile "$TestDrive/direct[1].uidx"
        New-UncertainIndex $folder | Export-UncertainIndex "$TestDrive/exported.uidx"
        Get-Found $index | Should -Be 'a1 a2 b1'
        $index.Dispose()
        (Get-FileHash -LiteralPath $index.Path).Hash | Should -Be (Get-FileHash "$TestDrive/exported.uidx").Hash
    }

    It 'rebuilds a saved index in place with other settings' {
        $saved = New-Saved $a, $b
        Remove-UncertainDocument $saved a1
        $index = New-UncertainIndex -Index $saved -MinimumThreshold 0.01 -OutFile $saved
        $index.MinimumThreshold, (Get-Found $index) | Should -Be 0.01, 'a2 b1'
        $index.Dispose()
    }

    It 'says what is missing from an index whose input failed' {
        $index = New-UncertainIndex $a, $broken, "$TestDrive/none.fa", $b -ErrorVariable faults -ErrorAction SilentlyContinue
        Get-Found $index | Should -Be 'a1 a2 good b1'
        "$($faults[0])" | Should -BeLike '*none.fa*If the build goes on, it is without this.'
        "$($faults[1])" | Should -BeLike '*broken.fq*holds only the 1 document read from it*'
    }

    It 'keeps every read before a fault far into a long file' {
        $long = New-TestFile long.fq ("@good`n$('GATTACA' * 10)`n+`n$('I' * 70)`n" * 6000 + "@cut`nGATT")
        $index = New-UncertainIndex $long -ErrorVariable faults -ErrorAction SilentlyContinue
        "$faults" | Should -BeLike '*long.fq*line 24002*holds only the 6,000 documents read from it*'
        (Measure-UncertainSubstring GATTACA -Index $index).Count | Should -Be 60000
    }

    It 'leaves the old file alone: <Why>' -ForEach @(
        @{ Why = 'a failure under -ErrorAction Stop'; Id = 'InvalidFastq'; Script = { New-UncertainIndex $b, $broken -OutFile $saved -ErrorAction Stop } }
        @{ Why = 'nothing could be read'; Id = 'PathNotFound'; Script = { New-UncertainIndex "$TestDrive/none.fa" -OutFile $saved } }
        @{ Why = 'no documents'; Id = $null; Script = { @() | New-UncertainIndex -OutFile $saved -WarningAction Ignore } }
        @{ Why = '-NoClobber'; Id = 'FileExists'; Script = { New-UncertainIndex $b -OutFile $saved -NoClobber } }
        @{ Why = '-WhatIf'; Id = $null; Script = { New-UncertainIndex $b -OutFile $saved -WhatIf } }
        @{ Why = 'a failure upstream'; Id = 'upstream'; Script = { & { $b; throw 'upstream' } | New-UncertainIndex -OutFile $saved } }
        @{ Why = 'an index that cannot fit'; Id = 'IndexTooLarge'; Script = { New-UncertainString ('[A:0.5,C:0.5]' * 3000) | New-UncertainIndex -MinimumThreshold 1e-9 -Horizon 0 -MemoryLimit 16MB -OutFile $saved } }
    ) {
        $saved = New-Saved $a
        Get-ErrorId $Script | Should -Be $Id
        Get-Found $saved | Should -Be 'a1 a2'
        Get-Leftover $saved | Should -BeNullOrEmpty
    }

    It 'never writes over a source' {
        Get-ErrorId { New-UncertainIndex $a -OutFile $a } | Should -Be OutputIsInput
        Get-ErrorId { Import-UncertainString $a | New-UncertainIndex -OutFile $a } | Should -Be OutputIsInput
        Get-Content $a -First 1 | Should -Be '>a1'
    }

    It 'knows a source behind a link' -Skip:$IsWindows {
        $source = New-Reads real/reads.fa r1
        $null = New-Item -ItemType SymbolicLink $TestDrive/linked -Target $TestDrive/real
        $null = New-Item -ItemType SymbolicLink $TestDrive/link.fa -Target $source
        Get-ErrorId { New-UncertainIndex $TestDrive/link.fa -OutFile $source } | Should -Be OutputIsInput
        Get-ErrorId { New-UncertainIndex $source -OutFile $TestDrive/linked/reads.fa } | Should -Be OutputIsInput
        Get-ErrorId { New-UncertainIndex $TestDrive/link.fa | Export-UncertainIndex $source } | Should -Be OutputIsInput
        Get-Content $source -First 1 | Should -Be '>r1'
    }

    It 'refuses bad parameters before it reads' {
        Get-ErrorId { New-UncertainIndex $broken -Delimiter x } | Should -Be InvalidDelimiter
        Get-ErrorId { New-UncertainIndex } | Should -Be MissingSource
        Get-ErrorId { New-UncertainIndex $broken -MinimumThreshold 0 } | Should -Be InvalidThreshold
        Get-ErrorId { New-UncertainIndex $broken -OutFile "$TestDrive/no/such.uidx" } | Should -Be FileUnwritable
        Get-ErrorId { New-UncertainIndex $broken -MemoryLimit 256 } | Should -Be ParameterArgumentValidationError
    }

    It 'lays variants over a file that is given as a parameter, with no warning' {
        $reference = New-TestFile reference.fa ">chr1`nGATCACA`n"
        $variants = New-TestFile variants.vcf "##fileformat=VCFv4.2`n#CHROM`tPOS`tID`tREF`tALT`tQUAL`tFILTER`tINFO`nchr1`t4`t.`tC`tT`t.`tPASS`tAF=0.5`n"
        Get-Found (New-UncertainIndex $reference -VariantPath $variants -WarningAction Stop) | Should -Be chr1
    }
}
