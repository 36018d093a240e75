BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/ChildShell.ps1

    function Compress-Text([string] $Text) {
        $packed = [IO.MemoryStream]::new()
        $writer = [IO.StreamWriter]::new([IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionLevel]::Optimal))
        $writer.Write($Text)
        $writer.Dispose()
        , $packed.ToArray()
    }

    # A small file of gzip members, which unpacks to the start and then 2 GB of one repeat.
    function New-Bomb([string] $Name, [string] $Start, [string] $Repeat) {
        $file = [IO.File]::Create((New-TestFile $Name))
        $head = Compress-Text $Start
        $file.Write($head, 0, $head.Length)
        $member = Compress-Text ($Repeat * (4MB / $Repeat.Length))
        1..500 | ForEach-Object { $file.Write($member, 0, $member.Length) }
        $file.Dispose()
    }
}

Describe 'Under a heap of 1 GB' {
    It 'refuses each huge line or read, names its file, and searches the other files' {
        New-Bomb huge/title.fq.gz '@' 'x'
        New-Bomb huge/title.fa.gz '>' 'x'
        New-Bomb huge/read.fq.gz "@r`n" 'A'
        New-Bomb huge/wrapped.fq.gz "@r`n" "$('A' * 63)`n"
        New-Bomb huge/read.sam.gz "@HD`tVN:1.6`nr`t4`t*`t0`t0`t*`t*`t0`t0`t" 'A'
        New-Bomb huge/row.in.gz "2`nACGT`n1 0 0 0`n" '0 '
        New-Bomb huge/line.jsonl.gz '{"id":"a","positions":[' '"A",'
        New-Bomb line.vcf.gz "##fileformat=VCFv4.2`nlong`t1`t.`tG`t" 'A'
        New-Bomb patterns.txt.gz 'A' 'C'
        $null = New-TestFile huge/z-long.fq "@long`n$('C' * 4000000)GATTACA`n+`n$('I' * 4000007)`n"
        $null = New-TestFile reference.fa ">long`nGATTACA`n"

        $environment = @{ DOTNET_GCHeapHardLimit = '0x40000000' }
        $environment.UNCERTAINPS_MODULE = $env:UNCERTAINPS_MODULE ?? (Join-Path $Repository UncertainPS.psd1)
        $lines = Invoke-ChildShell -Environment $environment {
            Import-Module $env:UNCERTAINPS_MODULE
            & {
                Find-UncertainSubstring GATTACA huge -ErrorAction Continue
                Find-UncertainSubstring GATTACA reference.fa -VariantPath line.vcf.gz -ErrorAction Continue
                try { Find-UncertainSubstring -PatternPath patterns.txt.gz -Path reference.fa } catch { $_ }
            } 2>&1 | ForEach-Object { $_.Exception ? "$($_.FullyQualifiedErrorId.Split(',')[0]) $_" : "$($_.DocumentId) $($_.Start)" }
        }

        $lines.Count | Should -Be 10
        $lines | Should -Contain 'long 4000001'
        @($lines -match '^LimitExceeded .*wrapped\.fq\.gz, line .*33,554,432 bases').Count | Should -Be 1
        foreach ($name in 'title.fq', 'title.fa', 'read.fq', 'read.sam', 'row.in', 'line.jsonl', 'line.vcf', 'patterns.txt') {
            @($lines -match "^LimitExceeded .*$name\.gz, line .*67,108,864 bytes").Count | Should -Be 1 -Because $name
        }
    }
}
