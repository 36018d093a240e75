BeforeAll {
    . $PSScriptRoot/Common.ps1
    $cases = Join-Path $Repository tests cases
    $fasta = New-TestFile 'data/a[1].fa' ">one`nCCGATTACAGG`n>two`nGATTRCA`n"
    $strings = Import-UncertainString -LiteralPath $fasta
    $index = $strings | New-UncertainIndex
    $saved = Join-Path $TestDrive saved.uidx
    $index | Export-UncertainIndex $saved

    filter Format-Match { '{0}:{1}-{2}{3}{4}' -f $_.DocumentId, $_.Start, $_.End, $_.Strand, [Math]::Round($_.Probability, 6).ToString([cultureinfo]::InvariantCulture) }
}

Describe 'Find-UncertainSubstring' {
    It 'takes as its source <Source>' -ForEach @(
        @{ Source = 'a path with brackets'; Run = { Find-UncertainSubstring GATTACA $fasta } }
        @{ Source = 'a literal path'; Run = { Find-UncertainSubstring GATTACA -LiteralPath $fasta } }
        @{ Source = 'a wildcard'; Run = { Find-UncertainSubstring GATTACA $TestDrive/data/*.fa } }
        @{ Source = 'a folder'; Run = { Find-UncertainSubstring GATTACA $TestDrive/data -Recurse } }
        @{ Source = 'piped files'; Run = { Get-ChildItem $TestDrive/data | Find-UncertainSubstring GATTACA } }
        @{ Source = 'strings'; Run = { Find-UncertainSubstring GATTACA -InputObject $strings } }
        @{ Source = 'piped strings'; Run = { $strings | Find-UncertainSubstring GATTACA } }
        @{ Source = 'an index'; Run = { Find-UncertainSubstring GATTACA -Index $index } }
        @{ Source = 'a piped index'; Run = { $index | Find-UncertainSubstring GATTACA } }
        @{ Source = 'the path of an index'; Run = { Find-UncertainSubstring GATTACA -Index $saved } }
        @{ Source = 'an index as -Path'; Run = { Find-UncertainSubstring GATTACA $saved } }
    ) {
        & $Run | Format-Match | Should -Be 'one:3-9+1', 'two:1-7+0.5'
    }

    It 'takes patterns from <Form>' -ForEach @(
        @{ Form = 'a list'; Names = $null, $null; Run = { Find-UncertainSubstring CCG, TGC $fasta } }
        @{ Form = 'a hashtable'; Names = 'a', 'b'; Run = { Find-UncertainSubstring @{ a = 'CCG'; b = 'TGC' } $fasta } }
        @{ Form = 'piped rows'; Names = 'a', 'b'; Run = { 'Name,Sequence', 'a,CCG', 'b,TGC' | ConvertFrom-Csv | Find-UncertainSubstring -Index $index } }
        @{ Form = 'piped lines of a file'; Names = $null, $null; Run = { Get-Content (New-TestFile p.txt "CCG`n`nTGC") | Find-UncertainSubstring -InputObject $strings } }
        @{ Form = 'a file, with the source first in place'; Names = 'a', 'b'; Run = { Find-UncertainSubstring -PatternPath (New-TestFile p.fa ">a`nCCG`n>b`nTGC") $fasta } }
    ) {
        $found = & $Run
        $found | Format-Match | Should -Be 'one:1-3+1', 'two:4-6+0.5'
        $found[0].PatternName, $found[1].PatternName | Should -Be $Names
    }

    It 'answers <Case>, by scan and by index' -ForEach @(
        @{ Case = 'the minus strand in forward positions'; File = 'minus-strand.fa'; Ask = @{ Pattern = 'ATGCC'; BothStrands = $true }; Answer = 's:3-7-1' }
        @{ Case = 'a palindrome on each strand'; File = 'minus-strand.fa'; Ask = @{ Pattern = 'GC'; BothStrands = $true }; Answer = 's:4-5+1', 's:4-5-1' }
        @{ Case = 'a degenerate site once'; File = 'iupac-once.fa'; Ask = @{ Pattern = 'RTR'; Syntax = 'Iupac' }; Answer = 's:3-5+1' }
        @{ Case = 'one expansion of a degenerate site'; File = 'iupac-once.fa'; Ask = @{ Pattern = 'ATG' }; Answer = 's:3-5+0.25' }
        @{ Case = 'wildcards'; File = 'iupac-once.fa'; Ask = @{ Pattern = 'C[A-C]?G'; Syntax = 'Wildcard' }; Answer = 's:2-5+0.25' }
        @{ Case = 'mismatches'; File = 'iupac-once.fa'; Ask = @{ Pattern = 'ATG'; Mismatch = 1 }; Answer = 's:3-5+0.75' }
        @{ Case = 'every barcode'; File = 'barcode.fq'; Ask = @{ Pattern = 'ACGA', 'AGGT'; Threshold = 0 }; Answer = 'r:1-4+3E-05', 'r:1-4+0.033323' }
        @{ Case = 'the best barcode, listed last'; File = 'barcode.fq'; Ask = @{ Pattern = 'ACGA', 'AGGT'; Threshold = 0; BestPerDocument = $true }; Answer = 'r:1-4+0.033323' }
        @{ Case = 'the best barcode, listed first'; File = 'barcode.fq'; Ask = @{ Pattern = 'AGGT', 'ACGA'; Threshold = 0; BestPerDocument = $true }; Answer = 'r:1-4+0.033323' }
        @{ Case = 'merged runs'; File = 'minus-strand.fa'; Ask = @{ Pattern = 'TT'; Merge = $true }; Answer = 's:1-2+1', 's:7-12+1' }
        @{ Case = 'early starts only'; File = 'minus-strand.fa'; Ask = @{ Pattern = 'TT'; MaximumStart = 7 }; Answer = 's:1-2+1', 's:7-8+1' }
        @{ Case = 'the best few'; File = 'iupac-once.fa'; Ask = @{ Pattern = 'CA', 'C'; Top = 1 }; Answer = 's:2-3+0.5', 's:1-1+1' }
    ) {
        Find-UncertainSubstring @Ask -Path $cases/$File | Format-Match | Should -Be $Answer
        New-UncertainIndex $cases/$File | Find-UncertainSubstring @Ask | Format-Match | Should -Be $Answer
    }

    It 'ignores case unless asked' {
        $text = New-UncertainString '[a:0.5,A:0.3]b'
        ($text | Find-UncertainSubstring AB).Probability | Should -Be 0.8
        ($text | Find-UncertainSubstring Ab -CaseSensitive).Probability | Should -Be 0.3
    }

    It 'says only whether there is a match with -Quiet' {
        Find-UncertainSubstring GATTGCA $fasta -Quiet | Should -BeExactly $true
        Find-UncertainSubstring GATTGCA $fasta -Quiet -Threshold 0.6 | Should -BeExactly $false
    }

    It 'searches approximately within the tolerance' {
        $loose = New-UncertainString '[a:0.45][a:0.38][a:0.2]' | New-UncertainIndex -Tolerance 0.25
        ($loose | Find-UncertainSubstring a -Threshold 0.4 -Approximate).Start | Should -Be 1, 2
    }

    It 'names its route and vector width' {
        (Find-UncertainSubstring GATTACA -Index $index -Threshold 0.02 -Verbose 4>&1) -match 'Route' | Should -Match '(bit vectors|scalar code): index, by pieces'
    }

    It 'loses nothing through CSV and JSON' {
        $match = Find-UncertainSubstring 'harbour dues' $cases/hyphen.alto.xml -Context 5
        foreach ($copy in ($match | ConvertTo-Csv | ConvertFrom-Csv), ($match | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json)) {
            $match.PSObject.Properties | ForEach-Object { "$($copy.($_.Name))" | Should -BeExactly "$($_.Value)" }
        }
    }

    It 'pipes to Get-Item and Copy-Item' {
        $match = Find-UncertainSubstring ATG $cases/iupac-once.fa
        ($match | Get-Item).Name | Should -Be iupac-once.fa
        ($match | Copy-Item -Destination $TestDrive -PassThru).Name | Should -Be iupac-once.fa
    }

    It 'shows a match in its context within 80 columns' {
        $lines = New-UncertainString ('x' * 60 + 'needle' + 'y' * 60) -Id ('long-name-' * 9) | Find-UncertainSubstring needle -Context 50 | Out-String -Width 80 -Stream
        $lines -match 'long' | Should -Match ' 61 +1.0000 needle +…x+\[needle\]y'
    }

    It 'shares out the width of the console, and highlights the match and its doubtful letters' {
        $match = New-UncertainString 'the mis[x:0.6,r:0.4]ead name of a place' | Find-UncertainSubstring 'misread name of a place' -Context 4
        $views = [UncertainPS.Cmdlets.Display.Views]
        $views::Cell($match, 'MatchPattern', 80) | Should -BeExactly 'misread name of…'
        $views::Cell($match, 'MatchPattern', 120).TrimEnd() | Should -BeExactly 'misread name of a place'
        $views::Cell($match, 'MatchText', 120).TrimEnd() | Should -BeExactly "the [`e[7mmis`e[4;33mx`e[24;39mead name of a place`e[0m]"
    }

    It 'gives the pattern the room that a page or a time would take' {
        $primer = 'GATTACAGGCTTACCA'
        New-UncertainString $primer | Find-UncertainSubstring $primer | Out-String -Width 80 | Should -Match "$primer +$primer"
    }

    It 'shows the whole of a long start and a long match that come after the columns were sized' {
        $found = New-UncertainString ('a' + 'x' * 123455 + 'a' * 18) | Find-UncertainSubstring a+ -Syntax Regex

        # A table waits 300 ms for rows to size its columns by.
        $found[0, 0, 1] | ForEach-Object { $_; Start-Sleep -Milliseconds 400 } | Out-String -Width 80 | Should -Match ' 123457 +1.0000 a\+ +a{18}'
    }

    It 'keeps the spaces around a match among words' {
        New-UncertainString '[may:1] be recorded for training' | Find-UncertainSubstring recorded -Context 2 | Out-String -Width 120 |
            Should -Match ' be \[recorded\] for'
    }

    It 'shows the page or the time of a match' {
        Find-UncertainSubstring harbour $cases/hyphen.alto.xml | Out-String -Width 80 | Should -Match 'xml +p\.1 '
        Find-UncertainSubstring 'send cash' $cases/whisper.json | Out-String -Width 80 | Should -Match 'whisper.json +0s '
    }

    It 'reports a bad file with its line, and searches the others' {
        $bad = New-TestFile bad.fq "@r`nACGT`n+`nII"
        $found = Find-UncertainSubstring GATTACA $bad, $fasta -ErrorVariable faults -ErrorAction SilentlyContinue
        $found.Count | Should -Be 2
        $faults[0].FullyQualifiedErrorId | Should -BeLike 'InvalidFastq,*'
        $faults[0].TargetObject | Should -Be $bad
        "$($faults[0])" | Should -BeLike '*bad.fq, line 4:*4 bases but 2 quality scores*'
    }

    It 'gives <Id> for <Case>' -ForEach @(
        @{ Id = 'InvalidPattern'; Case = 'an empty pattern'; Run = { Find-UncertainSubstring '' $fasta } }
        @{ Id = 'InvalidPattern'; Case = 'an open class'; Run = { Find-UncertainSubstring 'A[CG' $fasta -Syntax Wildcard } }
        @{ Id = 'InvalidThreshold'; Case = 'a percentage'; Run = { Find-UncertainSubstring A $fasta -Threshold 50 } }
        @{ Id = 'InvalidThreshold'; Case = 'NaN'; Run = { Find-UncertainSubstring A $fasta -Threshold ([double]::NaN) } }
        @{ Id = 'ParameterArgumentValidationError'; Case = 'too many mismatches'; Run = { Find-UncertainSubstring A $fasta -Mismatch 1001 } }
        @{ Id = 'MissingPattern'; Case = 'no pattern'; Run = { Find-UncertainSubstring -Path $fasta } }
        @{ Id = 'MissingSource'; Case = 'no source'; Run = { Find-UncertainSubstring A } }
        @{ Id = 'MissingSource'; Case = 'the file before the pattern'; Run = { Find-UncertainSubstring $fasta GATTACA } }
        @{ Id = 'InvalidSource'; Case = 'the rows of a table, once'; Run = { 'A,B', '1,0', '0,1' | ConvertFrom-Csv | Find-UncertainSubstring A } }
        @{ Id = 'PathNotFound'; Case = 'a missing file'; Run = { Find-UncertainSubstring A $TestDrive/gone.fa } }
        @{ Id = 'PathNotFound'; Case = 'a missing file of patterns'; Run = { Find-UncertainSubstring -PatternPath $TestDrive/gone.txt $fasta } }
        @{ Id = 'InvalidSource'; Case = 'plain text as a string'; Run = { Find-UncertainSubstring A -InputObject ACGT } }
        @{ Id = 'ToleranceRequired'; Case = '-Approximate on an index without a tolerance'; Run = { $index | Find-UncertainSubstring A -Approximate } }
    ) {
        Get-ErrorId $Run | Should -Be $Id
    }

    It 'warns of <Case>' -ForEach @(
        @{ Case = 'an ambiguity code read as a letter'; Like = "*'R', which the data never has*-Syntax Iupac*"; Run = { Find-UncertainSubstring GATTRCA $fasta } }
        @{ Case = 'the other apostrophe'; Like = '*curly*'; Run = { New-UncertainString "I`u{2019}m" | Find-UncertainSubstring "I'm" } }
        @{ Case = 'a reader option beside an index'; Like = '-QualityEncoding was not used*'; Run = { Find-UncertainSubstring GA $saved -QualityEncoding Phred64 } }
        @{ Case = 'a number in a list'; Like = '*7 was given as a number*'; Run = { New-UncertainString 'A007' | Find-UncertainSubstring A, 007 } }
        @{ Case = 'mismatches that match everywhere'; Like = '*matches everywhere*'; Run = { Find-UncertainSubstring GA $fasta -Mismatch 2 } }
        @{ Case = 'an empty list of patterns'; Like = '*empty*'; Run = { Find-UncertainSubstring -PatternPath (New-TestFile none.txt '') $fasta } }
    ) {
        Get-Warning $Run | Should -BeLike $Like
    }

    It 'passes over the empty rows of a table of patterns' {
        $rows = 'Name,Sequence', 'a,A', ',' | ConvertFrom-Csv
        ($rows | Find-UncertainSubstring -InputObject (New-UncertainString A)).PatternName | Should -Be a
        (New-UncertainString A | Find-UncertainSubstring $rows).PatternName | Should -Be a
    }

    It 'seeks a pattern in the documents that can read it, and warns of the others' {
        $mixed = New-UncertainString '[N2:1] W', 'Alice'
        foreach ($source in $mixed, ($mixed | New-UncertainIndex)) {
            ($source | Find-UncertainSubstring 'Al?ce' -Syntax Wildcard -WarningVariable said -WarningAction SilentlyContinue).BestGuess | Should -Be Alice
            $said | Should -BeLike 'Some documents were passed over*cannot stand here*'
        }
    }

    It 'completes <Typed>' -ForEach @(
        @{ Typed = '-Syntax I'; Offered = 'Iupac' }
        @{ Typed = '-Format Fast'; Offered = 'Fasta', 'Fastq' }
        @{ Typed = '-Encoding wind'; Offered = 'windows-1252' }
        @{ Typed = '-Threshold 0.0'; Offered = '0.001', '0.01' }
    ) {
        (TabExpansion2 "Find-UncertainSubstring $Typed").CompletionMatches.CompletionText | Sort-Object | Should -Be $Offered
    }
}
