# What the page does in a browser is tested in tests/UncertainPS.Tests/Reporting.
BeforeAll {
    . $PSScriptRoot/Common.ps1
    $fasta = New-TestFile 'data/a[1].fa' ">one`nCCGATTACAGG`n>two`nGATTRCA`n>three`nTGTAATC`n"
    $index = New-UncertainIndex -LiteralPath $fasta

    function Read-Report([string] $Path, [string] $Part = 'summary') {
        [regex]::Match((Get-Content -LiteralPath $Path -Raw), "id=`"$Part-data`">(.*?)</script>").Groups[1].Value | ConvertFrom-Json
    }
}

Describe 'Export-UncertainReport' {
    BeforeEach {
        $out = Join-Path $TestDrive "report[$(New-Guid)].html"
    }

    It 'has the parameters of Find-UncertainSubstring that apply' {
        $own = (Get-Command Export-UncertainReport).Parameters.Keys
        (Get-Command Find-UncertainSubstring).Parameters.Keys | Where-Object { $_ -notin $own -and $_ -notin 'Session', 'TimeoutSec' } | Should -Be Quiet
    }

    It 'counts as Measure-UncertainSubstring does, from <Source>' -ForEach @(
        @{ Source = 'a path'; Run = { Export-UncertainReport GATTACA, AAAA $fasta -BothStrands -OutFile $out } }
        @{ Source = 'piped strings'; Run = { Import-UncertainString $fasta | Export-UncertainReport GATTACA, AAAA -BothStrands -OutFile $out } }
        @{ Source = 'an index, with piped patterns'; Run = { 'GATTACA', 'AAAA' | Export-UncertainReport -Index $index -BothStrands -OutFile $out } }
    ) {
        & $Run | Should -BeNullOrEmpty
        (Read-Report $out).patterns | ForEach-Object { "$($_.text) $($_.count) $($_.documents) $($_.expected) $($_.best)" } |
            Should -Be (Measure-UncertainSubstring GATTACA, AAAA $fasta -BothStrands | ForEach-Object { "$($_.Pattern) $($_.Count) $($_.DocumentCount) $($_.ExpectedCount) $($_.MaximumProbability)" })
    }

    It 'calls labels as their table does, from <Source>' -ForEach @(
        @{ Source = 'the file'; Make = { Get-Item $table } }
        @{ Source = 'an index'; Make = { New-UncertainIndex $table } }
        @{ Source = 'a saved index'; Make = { $null = New-UncertainIndex $table -OutFile $saved; Get-Item $saved } }
        @{ Source = 'a sampled one'; Make = { $null = New-UncertainIndex $table -MinimumLength 4 -OutFile $saved; Get-Item $saved } }
        @{ Source = 'a rebuilt one'; Make = { $null = New-UncertainIndex $table -OutFile $saved; New-UncertainIndex -Index $saved } }
    ) {
        $table = New-TestFile night.csv "Epoch,N2,WAKE`n70,0.1,0.9`n71,0.9,0.1`n72,0.9,0.1`n"
        $saved = Join-Path $TestDrive "$(New-Guid).uidx"
        & $Make | Export-UncertainReport 'N2 N2' -Threshold 0.5 -OutFile $out
        (Read-Report $out row).labelName.values | Should -Be Epoch
    }

    It 'lists what Find-UncertainSubstring finds with <Option>' -ForEach @(
        @{ Option = '-Top'; Ask = @{ Pattern = 'A'; Top = 3 } }
        @{ Option = '-Merge'; Ask = @{ Pattern = '[AT][AT]'; Syntax = 'Wildcard'; Merge = $true } }
        @{ Option = '-BestPerDocument'; Ask = @{ Pattern = 'TTA', 'GAT'; BestPerDocument = $true } }
    ) {
        $found = Find-UncertainSubstring @Ask -Path $fasta
        Export-UncertainReport @Ask -Path $fasta -OutFile $out
        $rows = Read-Report $out row
        $rows.start + $rows.end + $rows.probability | Should -Be ($found.Start + $found.End + $found.Probability)
    }

    It 'starts its plot under the threshold when an approximate search does' {
        New-UncertainString '[a:0.45][a:0.38][a:0.2]' | New-UncertainIndex -Tolerance 0.25 | Export-UncertainReport a -Threshold 0.4 -Approximate -OutFile $out
        (Read-Report $out).stops[0] | Should -Be 0.38
    }

    It 'gives the file with -PassThru' {
        (Export-UncertainReport A $fasta -OutFile $out -PassThru -Title Primers).FullName | Should -BeExactly $out
        (Read-Report $out).title | Should -BeExactly Primers
    }

    It 'neither reads nor writes with -WhatIf' {
        Get-ErrorId { Export-UncertainReport A (New-TestFile bad.fq "@r`nACGT`n+`nII") -OutFile $out -WhatIf -PassThru } | Should -BeNullOrEmpty
        Test-Path -LiteralPath $out | Should -BeFalse
    }

    It 'writes numbers the same way in every culture' {
        $before = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'de-DE'
            Export-UncertainReport GATTGCA $fasta -OutFile $out
        }
        finally { [cultureinfo]::CurrentCulture = $before }
        (Read-Report $out row).probability | Should -Be 0.5
    }

    It 'survives half a surrogate pair in a name' {
        Export-UncertainReport @{ "a$([char]0xD800)" = 'GATTACA' } $fasta -OutFile $out -Title "b$([char]0xDC00)"
        $report = Read-Report $out
        $report.patterns[0].name, $report.title | Should -BeExactly "a`u{FFFD}", "b`u{FFFD}"
    }

    It 'reports errors and warnings, and puts the first of them in the page' {
        $missing = 1..101 | ForEach-Object { "$TestDrive/gone$_.fa" }
        Export-UncertainReport GATTACA, GAZ ($missing + $fasta) -OutFile $out -ErrorVariable faults -ErrorAction SilentlyContinue -WarningVariable warned -WarningAction SilentlyContinue
        $report = Read-Report $out
        $faults.Count, $report.errors.count, $report.errors.first.Count, $report.count | Should -Be 101, 101, 100, 2
        $report.errors.first[0] | Should -BeLike '*gone1.fa*'
        $report.warnings.first | Should -Be "$warned"
        "$warned" | Should -BeLike "*'Z'*"
    }

    It 'passes over its earlier self in the folder that it searches' {
        $folder = Split-Path (New-TestFile again/a.fa ">a`nGATTACA")
        Get-ErrorId { 1, 2 | ForEach-Object { Export-UncertainReport ('A' * $_) $folder -OutFile $folder/report.html } } | Should -BeNullOrEmpty
        $report = Read-Report $folder/report.html
        $report.patterns[0].text, $report.searched | Should -Be AA, 1
    }

    It 'gives <Id> for <Case>, and leaves the old file' -ForEach @(
        @{ Id = 'FileExists'; Case = '-NoClobber'; Run = { Export-UncertainReport A $fasta -OutFile $old -NoClobber } }
        @{ Id = 'FileUnwritable'; Case = 'a missing folder'; Run = { Export-UncertainReport A $fasta -OutFile $TestDrive/gone/r.html } }
        @{ Id = 'InvalidPattern'; Case = 'a malformed pattern'; Run = { Export-UncertainReport 'A[C' $fasta -Syntax Wildcard -OutFile $old } }
        @{ Id = 'PathNotFound'; Case = 'a mistyped source'; Run = { Export-UncertainReport A $TestDrive/gone.fa -OutFile $old -WarningAction Ignore } }
        @{ Id = 'PathNotFound'; Case = 'one bad source under -ErrorAction Stop'; Run = { Export-UncertainReport A $fasta, $TestDrive/gone.fa -OutFile $old -ErrorAction Stop } }
        @{ Id = 'OutputIsInput'; Case = 'a source as -OutFile'; Run = { Export-UncertainReport A $old -OutFile $old } }
        @{ Id = 'OutputIsInput'; Case = 'the file of patterns as -OutFile'; Run = { Export-UncertainReport -PatternPath $old -Path $fasta -OutFile $old } }
    ) {
        $old = New-TestFile old.html ">a`nACGT"
        Get-ErrorId $Run | Should -Be $Id
        Get-Content $old -Raw | Should -BeExactly ">a`nACGT"
    }

    It 'knows a source behind a link' -Skip:$IsWindows {
        $source = New-TestFile real/page.html ">a`nACGT"
        $null = New-Item -ItemType SymbolicLink $TestDrive/linked -Target $TestDrive/real
        Get-ErrorId { Export-UncertainReport A $source -OutFile $TestDrive/linked/page.html } | Should -Be OutputIsInput
    }
}
