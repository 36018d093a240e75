BeforeAll {
    . $PSScriptRoot/Common.ps1
    $cases = Join-Path $Repository tests cases
}

Describe 'Export-UncertainString' {
    BeforeEach {
        $folder = New-Item -ItemType Directory -Path $TestDrive -Name (New-Guid)
        $path = Join-Path $folder 'out[1].jsonl'
    }

    It 'writes a line of JSON for each string, and nothing to the pipeline' {
        New-UncertainString 'P[S:0.7,F:0.3]', 'é' | Export-UncertainString $path | Should -BeNullOrEmpty
        Get-Content -LiteralPath $path | Should -BeExactly '{"id":"string1","positions":["P",{"S":0.7,"F":0.3}]}', '{"id":"string2","positions":["é"]}'
    }

    It 'loses nothing of <Name>' -ForEach @(
        @{ Name = 'hyphen.alto.xml'; Pattern = 'harbour dues' }
        @{ Name = 'shifted-choices.hocr'; Pattern = 'ax' }
        @{ Name = 'whisper.json'; Pattern = 'send cash' }
        @{ Name = 'version1.jsonl'; Pattern = 'eqz', 'AU', 'ox b' }
    ) {
        Import-UncertainString "$cases/$Name" | Export-UncertainString $path
        $before, $after = "$cases/$Name", $path | ForEach-Object { Find-UncertainSubstring $Pattern $_ -Threshold 0 | Select-Object -ExcludeProperty Path | ConvertTo-Json }
        $before | Should -Not -BeNullOrEmpty
        $after | Should -BeExactly $before
    }

    It 'compresses a name that ends in .gz' {
        Export-UncertainString "$folder/out.jsonl.gz" (New-UncertainString ab, cd)
        Get-Content "$folder/out.jsonl.gz" -AsByteStream -TotalCount 2 | Should -Be 0x1F, 0x8B
        (Import-UncertainString "$folder/out.jsonl.gz").BestGuess | Should -Be 'ab', 'cd'
    }

    It 'warns that <_> will not hold reads' -ForEach 'out.fastq', 'out.FQ.gz', 'out.fa' {
        Get-Warning { New-UncertainString a | Export-UncertainString "$folder/$_" } | Should -BeLike '*JSON Lines*Export-UncertainRead*'
        Get-Warning { New-UncertainString a | Export-UncertainString "$folder/$_.jsonl" } | Should -BeNullOrEmpty
    }

    It 'writes nothing with -WhatIf' {
        $shell = [powershell]::Create().AddScript({ Import-Module $args[0]; New-UncertainString a | Export-UncertainString $args[1] -WhatIf; 'ran' })
        try { $shell.AddParameters(@((Get-Command Export-UncertainString).DLL, $path)).Invoke() | Should -Be 'ran' } finally { $faults = $shell.Streams.Error.ReadAll(); $shell.Dispose() }
        $faults | Should -BeNullOrEmpty
        Get-ChildItem $folder -Force | Should -BeNullOrEmpty
    }

    It 'refuses a folder that does not exist' {
        Get-ErrorId { New-UncertainString a | Export-UncertainString "$folder/absent/out.jsonl" } | Should -Be FileUnwritable
    }

    Context 'over a file that exists' {
        BeforeEach { New-UncertainString old, older | Export-UncertainString $path }

        It 'can filter it in place' {
            Import-UncertainString $path | Where-Object Length -EQ 3 | Export-UncertainString $path
            (Import-UncertainString $path).BestGuess | Should -Be 'old'
        }

        It 'leaves it as it was, and no other file, when <Case>' -ForEach @(
            @{ Case = '-NoClobber is given'; Said = '*already exists*'; Script = { New-UncertainString new | Export-UncertainString $path -NoClobber } }
            @{ Case = 'no strings come'; Said = '*no uncertain strings*'; Script = { @() | Export-UncertainString $path } }
            @{ Case = 'the pipeline fails'; Said = 'stop'; Script = { & { New-UncertainString new; throw 'stop' } | Export-UncertainString $path } }
            @{ Case = 'an input fails'; Said = '*could not be read*'; Script = { (New-UncertainString new), "$folder/absent" | Export-UncertainString $path } }
        ) {
            $output = try { & $Script *>&1 } catch { $_ }
            "$(@($output)[-1])" | Should -BeLike $Said
            (Import-UncertainString $folder).BestGuess | Should -Be 'old', 'older'
            @(Get-ChildItem $folder -Force).Count | Should -Be 1
        }

        It 'does not replace its own input of another format' {
            Set-Content -LiteralPath $path '>a', 'ACGT'
            Get-ErrorId { Import-UncertainString $path | Export-UncertainString $path } | Should -Be OutputIsInput
            Get-Content -LiteralPath $path | Should -Be '>a', 'ACGT'
        }

        It 'does not cut it off at a bad line when it is also the input' {
            Add-Content -LiteralPath $path '{"positions":[oops]}', '{"positions":["z"]}'
            Get-ErrorId { Import-UncertainString $path -ErrorAction Ignore | Export-UncertainString $path } | Should -Be OutputIsInput
            (Get-Content -LiteralPath $path).Count | Should -Be 4
        }
    }

    It 'does not replace its source through a link' -Skip:$IsWindows {
        $source = New-TestFile linked.fa ">s`nACGT"
        $link = New-Item -ItemType SymbolicLink $TestDrive/link.fa -Value $source
        Get-ErrorId { Import-UncertainString $link | Export-UncertainString $source } | Should -Be OutputIsInput
        Get-Content $source | Should -Be '>s', ACGT
    }
}
