BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/ChildShell.ps1
    $cases = Join-Path $Repository tests cases

    # Takes an id, its bases, the next id, and so on.
    function Format-Fastq { -join $(for ($i = 0; $i -lt $args.Count; $i += 2) { "@$($args[$i])`n$($args[$i + 1])`n+`n$('I' * $args[$i + 1].Length)`n" }) }
    function Set-Text([string] $Name, [string] $Text) { [IO.File]::WriteAllText("$PWD/$Name", $Text) }
    function Get-Text([string] $Name) { [IO.File]::ReadAllText("$PWD/$Name") }
    function Get-Id([string] $Name) { (Import-UncertainString -LiteralPath $Name -WarningAction Ignore).Id }
    function Get-Entry { (Get-ChildItem -Force -Recurse).Name | Sort-Object }
    filter Format-Row { "$($_.Name)$($_.Mate) $($_.Count)" }
}

Describe 'Export-UncertainRead' {
    BeforeEach {
        Push-Location (New-Item -ItemType Directory -Path $TestDrive -Name (New-Guid))
        Set-Text r.fq (Format-Fastq a AAAAGATTACA b CCCCTTTTTTT c GGGGGATTACA)
    }

    AfterEach { Pop-Location }

    It 'writes the matching reads, and a row for the file' {
        $row = Export-UncertainRead GATTACA r.fq -OutFile 'out[1].fq'
        Get-Text 'out[1].fq' | Should -BeExactly (Format-Fastq a AAAAGATTACA c GGGGGATTACA)
        $row.Name, $row.Count, $row.Path | Should -Be matched, 2, (Join-Path $PWD 'out[1].fq')
        $row | Out-String -Width 300 | Should -Match 'matched +2 .*out\[1\]\.fq'
    }

    It 'writes the others with -NotMatch' {
        Export-UncertainRead GATTACA r.fq -NotMatch -OutFile out.fq.gz | Format-Row | Should -Be 'unmatched 1'
        Get-Content out.fq.gz -AsByteStream -TotalCount 2 | Should -Be 0x1F, 0x8B
        Get-Id out.fq.gz | Should -Be b
    }

    It 'writes only the reads of piped results' {
        Find-UncertainSubstring GGGG r.fq | Export-UncertainRead GATTACA -OutFile out.fq -WarningVariable warned | Format-Row | Should -Be 'matched 1'
        Get-Text out.fq | Should -BeExactly (Format-Fastq c GGGGGATTACA)
        $warned | Should -BeNullOrEmpty
        Get-UncertainDocument GGGG r.fq -NotMatch | Export-UncertainRead GATTACA -OutFile '{Name}.fq' | Format-Row |
            Should -Be 'GATTACA 1', 'ambiguous 0', 'unmatched 1'
        Get-Id unmatched.fq | Should -Be b
    }

    It 'keeps the mates of piped results' {
        Set-Text m.fq (Format-Fastq a TT b CC c AA)
        $null = Find-UncertainSubstring GGGG r.fq | Export-UncertainRead GATTACA -MatePath m.fq -OutFile out.fq
        Get-Text out.fq | Should -BeExactly (Format-Fastq c GGGGGATTACA c AA)
        Set-Text both.fq (Format-Fastq a/1 GATTACA a/2 TT b/1 GATTACA b/2 CC)
        $null = Find-UncertainSubstring CC both.fq | Export-UncertainRead GATTACA -Interleaved -OutFile out.fq
        Get-Id out.fq | Should -Be b/1, b/2
    }

    It 'warns if a piped result names several reads' {
        Set-Text twice.fq (Format-Fastq a GATTACAGG a GATTACA)
        $null = Find-UncertainSubstring GG twice.fq | Export-UncertainRead GATTACA -OutFile out.fq -WarningVariable warned 3> $null
        "$warned" | Should -BeLike "*several reads named 'a'*"
    }

    It 'warns of a file that is given twice' {
        $null = 'r.fq', './r.fq' | Export-UncertainRead GATTACA -OutFile out.fq -WarningVariable warned 3> $null
        "$warned" | Should -BeLike '*r.fq is given more than once*'
    }

    It 'refuses piped results that would bring in other reads' {
        $found = Find-UncertainSubstring GATTACA r.fq | Select-Object -First 1
        { $found | Export-UncertainRead -Path r.fq -OutFile out.fq } | Should -Throw '*name their own reads*'
        { $found | Select-Object Path, DocumentId | Export-UncertainRead GATTACA -OutFile out.fq } | Should -Throw '*A copy of a result*'
        { $found | Select-Object Path, Start | Export-UncertainRead GATTACA -OutFile out.fq } | Should -Throw '*A copy of a result*'
        { $found | Export-UncertainRead -OutFile out.fq } | Should -Throw '*no pattern*'
        { Find-UncertainSubstring GATTACA -Index (New-UncertainIndex r.fq) | Export-UncertainRead GATTACA -OutFile out.fq } | Should -Throw '*Give that file*'
        Get-Entry | Should -Be r.fq
    }

    It 'keeps both mates if either matches' {
        $rows = Export-UncertainRead GATTACAGG $cases/pair_R1.fastq -MatePath $cases/pair_R2.fastq -OutFile 'R{Mate}.fq'
        $rows | Format-Row | Should -Be 'matched1 2', 'matched2 2'
        Get-Content R1.fq | Should -BeExactly (Get-Content $cases/pair_R1.fastq -First 8)
        Get-Content R2.fq | Should -BeExactly (Get-Content $cases/pair_R2.fastq -First 8)
    }

    It 'interleaves mates without {Mate}, and parts them again' {
        $null = Export-UncertainRead GATTACAGG $cases/pair_R1.fastq -MatePath $cases/pair_R2.fastq -OutFile both.fq
        Get-Id both.fq | Should -Be p1/1, p1/2, p2/1, p2/2
        $null = Export-UncertainRead GATTACAGG both.fq -Interleaved -OutFile 'R{mate}.fq'
        Get-Id R2.fq | Should -Be p1/2, p2/2
    }

    It 'pairs several files in their order' {
        'L1', 'L2' | ForEach-Object { Set-Text "${_}_R1.fq" (Format-Fastq $_ GATTACA); Set-Text "${_}_R2.fq" (Format-Fastq $_ CCCC) }
        $null = Get-ChildItem L*_R1.fq | Export-UncertainRead GATTACA -MatePath L*_R2.fq -OutFile 'out{Mate}.fq'
        Get-Text out2.fq | Should -BeExactly (Format-Fastq L1 CCCC L2 CCCC)
    }

    It 'pairs the files of two folders' {
        $null = New-Item -ItemType Directory first, second
        'L1', 'L2' | ForEach-Object { Set-Text "first/$_.fq" (Format-Fastq $_ GATTACA); Set-Text "second/$_.fq" (Format-Fastq $_ CCCC) }
        $null = Export-UncertainRead GATTACA first -MatePath second -OutFile 'out{Mate}.fq'
        Get-Text out2.fq | Should -BeExactly (Format-Fastq L1 CCCC L2 CCCC)
    }

    It 'sorts reads by a guide library' {
        Export-UncertainRead -PatternPath $cases/guide-library-id-seq-gene.csv $cases/guide-reads.fastq -OutFile 'by guide/{Name}/reads.fq' |
            Format-Row | Should -Be 'g1 2', 'g2 1', 'ambiguous 0', 'unmatched 0'
        Get-Id 'by guide/g1/reads.fq' | Should -Be r1, r2
        Get-Text 'by guide/unmatched/reads.fq' | Should -BeExactly ''
    }

    It 'takes two indexes from <Case>' -ForEach @(
        @{ Case = 'a sample sheet'; Run = { Export-UncertainRead -PatternPath sheet.csv @common } }
        @{ Case = 'piped rows'; Run = { 'Name,Sequence,Index2', 'x,AAAA,CCCC', 'y,AAAA,GGGG' | ConvertFrom-Csv | Export-UncertainRead @common } }
    ) {
        Set-Text sheet.csv "[Data]`nSample_ID,index,index2`nx,AAAA,CCCC`ny,AAAA,GGGG`n"
        Set-Text 1.fq (Format-Fastq p AAAAT q AAAAC swapped CCCCT half AAAAT)
        Set-Text 2.fq (Format-Fastq p GGGGA q CCCCG swapped AAAAT half TTTTT)
        $common = @{ Path = '1.fq'; MatePath = '2.fq'; MaximumStart = 1; Trim = 'Start'; OutFile = '{Name}.fq' }
        & $Run | Format-Row | Should -Be 'x 2', 'y 2', 'ambiguous 0', 'unmatched 4'
        Get-Text x.fq | Should -BeExactly (Format-Fastq q C q G)
        Get-Text y.fq | Should -BeExactly (Format-Fastq p T p A)
    }

    It 'trims at <Case>' -ForEach @(
        @{ Case = 'a match with a deletion'; Read = 'TTGACCTGAGCAAGCTGCC'; Left = 'CC'; Options = @{ Pattern = 'GACCTGAGTCAAGCTG'; Edit = 1; Trim = 'Start' } }
        @{ Case = 'an adapter that hangs off the end'; Read = 'CCCCAGATCGGAA'; Left = 'CCCC'; Options = @{ Pattern = 'AGATCGGAAGAGC'; MinimumOverlap = 8; Trim = 'End' } }
        @{ Case = 'a regular expression'; Read = 'CGTAAAAAAAC'; Left = 'CGT'; Options = @{ Pattern = 'A{5,}'; Syntax = 'Regex'; Trim = 'End' } }
        @{ Case = 'a match on the reverse strand'; Read = 'CCTGTAATCGG'; Left = 'GG'; Options = @{ Pattern = 'GATTACA'; BothStrands = $true; Trim = 'Start' } }
        @{ Case = 'a match that runs round a circle'; Read = 'ACACCCGATT'; Left = ''; Options = @{ Pattern = 'GATTACA'; Circular = $true; Trim = 'Start' } }
    ) {
        Set-Text r.fq (Format-Fastq r $Read)
        $null = Export-UncertainRead @Options -Path r.fq -OutFile out.fq -WarningAction Ignore
        Get-Text out.fq | Should -BeExactly (Format-Fastq r $Left)
    }

    It 'warns of <Said>' -ForEach @(
        @{ Said = "'../up' as '_._up'"; Run = { Export-UncertainRead @{ '../up' = 'AAAA' } r.fq -OutFile 'out/{Name}' } }
        @{ Said = 'have the same pattern'; Run = { Export-UncertainRead @{ x = 'AAAA'; y = 'AAAA' } r.fq -OutFile '{Name}.fq' } }
        @{ Said = 'second column'; Run = { [pscustomobject]@{ Pattern = 'AAAA'; Pattern2 = 'CC' } | Export-UncertainRead -Path r.fq -OutFile out.fq } }
        @{ Said = '{Sample} in -OutFile'; Run = { Export-UncertainRead AAAA r.fq -OutFile '{Sample}.fq' } }
        @{ Said = 'written as FASTQ'; Run = { Export-UncertainRead AAAA r.fq -OutFile out.fasta } }
        @{ Said = '2 reads with no bases'; Run = { Export-UncertainRead GATTACA r.fq -Trim Start -OutFile out.fq } }
        @{ Said = 'none was written'; Run = { @() | Export-UncertainRead AAAA -OutFile out.fq } }
    ) {
        Get-Warning $Run | Should -BeLike "*$Said*"
    }

    It 'leaves every file as it was at <Id>: <Run>' -ForEach @(
        @{ Id = 'InvalidFastq'; Run = { Export-UncertainRead A r.fq, bad.fq -OutFile 'new/{Name}.fq' } }
        @{ Id = 'InvalidFastq'; Run = { Export-UncertainRead A bad.fq, r.fq -OutFile old.fq -ErrorAction Continue } }
        @{ Id = 'InvalidFastq'; Run = { Export-UncertainRead A r.fq -MatePath bad.fq -OutFile old.fq } }
        @{ Id = 'PathNotFound'; Run = { Export-UncertainRead A r.fq, gone.fq -OutFile old.fq } }
        @{ Id = 'PathNotFound'; Run = { Export-UncertainRead A r.fq -MatePath gone.fq -OutFile old.fq } }
        @{ Id = 'MatesOutOfStep'; Run = { Export-UncertainRead A r.fq -MatePath short.fq -OutFile old.fq } }
        @{ Id = 'MatesOutOfStep'; Run = { Export-UncertainRead A short.fq -MatePath r.fq -OutFile old.fq } }
        @{ Id = 'MatesOutOfStep'; Run = { Export-UncertainRead A r.fq -MatePath $cases/pair_R2.fastq -OutFile old.fq } }
        @{ Id = 'MatesOutOfStep'; Run = { Export-UncertainRead A r.fq -Interleaved -OutFile old.fq } }
        @{ Id = 'MatesOutOfStep'; Run = { Export-UncertainRead A short.fq -Interleaved -OutFile old.fq } }
        @{ Id = 'InvalidSource'; Run = { Export-UncertainRead A $cases/sleep.csv -OutFile old.fq } }
        @{ Id = 'InvalidSource'; Run = { Export-UncertainRead A r.fq, $cases/primer.fa -OutFile old.fq } }
        @{ Id = 'InvalidSource'; Run = { Import-UncertainString r.fq | Export-UncertainRead A -OutFile old.fq } }
        @{ Id = 'InvalidSource'; Run = { New-UncertainIndex r.fq | Export-UncertainRead A -OutFile old.fq } }
        @{ Id = 'InvalidPattern'; Run = { Export-UncertainRead 'A[C' r.fq -Syntax Wildcard -OutFile old.fq } }
        @{ Id = 'FileExists'; Run = { Export-UncertainRead @{ old = 'A' } r.fq -OutFile '{Name}.fq' -NoClobber } }
        @{ Id = 'FileUnwritable'; Run = { Export-UncertainRead A r.fq -OutFile gone/out.fq } }
        @{ Id = 'FileUnwritable'; Run = { Export-UncertainRead A r.fq -OutFile out.bam } }
        @{ Id = 'FileUnwritable'; Run = { Export-UncertainRead @{ 'old.fq' = 'A' } r.fq -OutFile '{Name}/reads.fq' } }
        @{ Id = 'ConflictingParameters'; Run = { Export-UncertainRead A r.fq -OutFile 'R{Mate}.fq' } }
        @{ Id = 'ConflictingParameters'; Run = { Export-UncertainRead A r.fq -NotMatch -OutFile '{Name}.fq' } }
        @{ Id = 'ConflictingParameters'; Run = { Export-UncertainRead A r.fq -NotMatch -Trim End -OutFile old.fq } }
        @{ Id = 'ConflictingParameters'; Run = { Export-UncertainRead A r.fq -MatePath short.fq -Interleaved -OutFile old.fq } }
        @{ Id = 'ConflictingParameters'; Run = { Export-UncertainRead A r.fq -MatePath r.fq -OutFile old.fq } }
        @{ Id = 'ConflictingParameters'; Run = { Export-UncertainRead A $cases/pair_R1.fastq, r.fq -MatePath $cases/pair_R2.fastq -OutFile old.fq } }
        @{ Id = 'ConflictingParameters'; Run = { Export-UncertainRead A $cases/pair_R1.fastq -MatePath $cases/pair_R2.fastq, r.fq -OutFile old.fq } }
        @{ Id = 'stop'; Run = { & { 'r.fq'; throw 'stop' } | Export-UncertainRead A -OutFile old.fq } }
    ) {
        Set-Text old.fq old
        Set-Text short.fq (Format-Fastq a AAAA)
        Set-Text bad.fq "$(Format-Fastq a AAAA)@b`nAAAA`n+`nII`n"
        Get-ErrorId $Run | Should -Be $Id
        Get-Text old.fq | Should -BeExactly old
        Get-Entry | Should -Be bad.fq, old.fq, r.fq, short.fq
    }

    It 'says where a bad record is, and what came of it' {
        Set-Text bad.fq "@b`nAAAA`n+`nII`n"
        { Export-UncertainRead A r.fq, bad.fq -OutFile out.fq } | Should -Throw '*bad.fq, line 4*No file was written*'
    }

    It 'writes nothing with -WhatIf, or for an empty list of patterns' {
        Export-UncertainRead A r.fq -OutFile 'out/{Name}.fq' -WhatIf | Should -BeNullOrEmpty
        @() | Export-UncertainRead -Path r.fq -OutFile 'out/{Name}.fq' -WarningAction Ignore | Should -BeNullOrEmpty
        Get-Entry | Should -Be r.fq
    }

    It 'leaves nothing behind when it is stopped' {
        $script = { Import-Module $args[0]; $folder = $args[1]; & { "$folder/r.fq"; Write-Verbose -Verbose staged; Start-Sleep 300 } | Export-UncertainRead A -OutFile "$folder/out/{Name}.fq" }
        $shell = [powershell]::Create().AddScript($script).AddParameters(@((Get-Command Export-UncertainRead).DLL, "$PWD"))
        try {
            $running = $shell.BeginInvoke()
            while (-not $shell.Streams.Verbose.Count -and -not $running.IsCompleted) { Start-Sleep -Milliseconds 20 }
            Get-ChildItem out -Force | Should -Not -BeNullOrEmpty
            Get-ChildItem out -Force -Filter *.fq | Should -BeNullOrEmpty
            $shell.Stop()
            Get-Entry | Should -Be r.fq
        }
        finally { $shell.Dispose() }
    }

    It 'writes through a link, and keeps the permissions of the file that it replaces' -Skip:$IsWindows {
        $real = New-Item real/kept.fq -Force
        [IO.File]::SetUnixFileMode($real, 'UserRead')
        $null = New-Item -ItemType SymbolicLink link.fq -Target $real
        $null = Export-UncertainRead GATTACA r.fq -OutFile link.fq
        Get-Id real/kept.fq | Should -Be a, c
        (Get-Item real/kept.fq).UnixMode | Should -Be '-r--------'
    }

    It 'refuses two names that links lead to one file' -Skip:$IsWindows {
        Set-Text x.fq old
        $null = New-Item -ItemType SymbolicLink y.fq -Target $PWD/x.fq
        Get-ErrorId { Export-UncertainRead @{ x = 'AAAA'; y = 'CCCC' } r.fq -OutFile '{Name}.fq' } | Should -Be FileUnwritable
    }

    It 'writes 1,000 files in 1,000 folders under a limit of 256 open files' -Skip:(-not $IsLinux -or -not (Get-Command prlimit -ErrorAction Ignore)) {
        $barcodes = 0..999 | ForEach-Object { $number = $_; -join (0..4 | ForEach-Object { 'ACGT'[($number -shr 2 * $_) % 4] }) }
        Set-Content barcodes.txt $barcodes
        $reads = $barcodes | ForEach-Object { $_, $_ }
        Set-Text r.fq (Format-Fastq @reads)
        $counts = Invoke-ChildShell -Folder $PWD -Environment @{ MODULE = (Join-Path (Get-Module UncertainPS).ModuleBase UncertainPS.psd1) } {
            Import-Module $env:MODULE
            prlimit --pid $PID --nofile=256:256
            if ($LASTEXITCODE) { throw 'The limit was not set.' }
            Export-UncertainRead -PatternPath barcodes.txt r.fq -OutFile 'out/{Name}/reads.fq.gz' | ForEach-Object { $_.Count }
        }
        $counts | Should -Be (@(1) * 1000 + 0, 0)
        Get-Id "out/$($barcodes[777])/reads.fq.gz" | Should -Be $barcodes[777]
    }

    It 'writes the reads of a BAM file as samtools fastq does' -Skip:(-not (Get-Command samtools -ErrorAction Ignore)) {
        # samtools reorders the mates of a pair that lie next to each other, so the records are compared as sets.
        $sample = Get-Sample bam/ex1.bam
        samtools fastq $sample 2>$null | Set-Content samtools.fq
        $null = Export-UncertainRead ('GATTACA' * 9) $sample -NotMatch -OutFile out.fq
        $ours, $theirs = 'out.fq', 'samtools.fq' | ForEach-Object { (Get-Content $_ -ReadCount 4 | ForEach-Object { $_ -join ' ' } | Sort-Object) -join "`n" }
        $ours.Length | Should -BeGreaterThan 100000
        $ours -ceq $theirs | Should -BeTrue
    }

    It 'gives back <_> byte for byte' -ForEach 'example_dos.fastq', 'tricky.fastq', 'wrapping_original_sanger.fastq', 'zero_length.fastq', 'nanopore_reads.fastq' {
        $sample = Get-Sample "fastq/$_"
        $null = Export-UncertainRead ('GATTACA' * 9) $sample -NotMatch -OutFile out.fq -WarningAction Ignore
        (Get-FileHash out.fq).Hash | Should -Be (Get-FileHash $sample).Hash
    }
}
