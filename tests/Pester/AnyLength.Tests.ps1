BeforeAll {
    . $PSScriptRoot/Common.ps1
    $cases = Join-Path $Repository tests cases
    function Get-Place { process { "$($_.DocumentId) $($_.Start)-$($_.End)$($_.Strand)" } }
}

Describe 'Matches of any length' {
    It 'are found in <File> with <Options.Keys>' -ForEach @(
        @{ File = 'adapter-off-read-end.fastq'; Pattern = 'AGATCGGAAGAGC'; Options = @{ MinimumOverlap = 8 }; Places = 'whole 9-21+', 'cut3 17-26+', 'cut5 1-10+' }
        @{ File = 'barcode-at-either-end.fastq'; Pattern = 'GATTACAGGC'; Options = @{ BothStrands = $true; NearEnd = 3 }; Places = 'forward_start 1-10+', 'reverse_end 25-34-' }
        @{ File = 'guide-pam-sites.fasta'; Pattern = 'GACGTTACCGGATCAGTCCA<NGG>'; Options = @{ Syntax = 'Iupac'; Mismatch = 1 }; Places = 'spacer_mismatch 3-25+' }
        @{ File = 'variable-spacer.fasta'; Pattern = 'ACCGGTAAN{0,8}TGCATGCA'; Options = @{ Syntax = 'Iupac' }; Places = 'gap3 3-21+', 'gap6 3-24+' }
        @{ File = 'inosine-primer-target.fasta'; Pattern = 'GGACTGCRAIIGYGA'; Options = @{ Syntax = 'Iupac' }; Places = 'its 3-17+' }
        @{ File = 'circular-plasmid.fasta'; Pattern = 'GCGATTACA'; Options = @{ Circular = $true }; Places = 'plasmid 17-25+' }
        @{ File = 'primer-with-indels.fastq'; Pattern = 'GACCTGAGTCAAGCTG'; Options = @{ Edit = 1 }; Places = 'exact 5-20+', 'deletion 5-19+', 'insertion 5-21+' }
        @{ File = 'door.csv'; Pattern = 'badge .{0,5} door_forced'; Options = @{ Syntax = 'Regex' }; Places = 'door.csv 1-5+' }
        @{ File = 'names.hocr'; Pattern = 'Ann'; Options = @{ WholeWord = $true; Threshold = 0.001 }; Places = 'names.hocr 23-25+', 'names.hocr 59-61+', 'names.hocr 101-103+' }
        @{ File = 'names.hocr'; Pattern = 'cafe'; Options = @{ Ignore = 'Accent'; Threshold = 0.001 }; Places = 'names.hocr 77-80+' }
        @{ File = 'names.hocr'; Pattern = "O'Neill"; Options = @{ Ignore = 'Accent', 'Punctuation'; Threshold = 0.001 }; Places = 'names.hocr 4-10+' }
    ) {
        Find-UncertainSubstring $Pattern $cases/$File @Options -WarningAction Stop | Get-Place | Should -Be $Places
        $index = New-UncertainIndex $cases/$File
        Find-UncertainSubstring $Pattern -Index $index @Options | Get-Place | Should -Be $Places
        (Measure-UncertainSubstring $Pattern $cases/$File @Options).Count | Should -Be @($Places).Count
        (Get-UncertainDocument $Pattern $cases/$File @Options).DocumentId | Should -Be ($Places -replace ' .*' | Select-Object -Unique)
        Export-UncertainReport $Pattern $cases/$File @Options -OutFile $TestDrive/report.html -PassThru | Should -Exist
    }

    It 'warn of <Case>' -ForEach @(
        @{ Case = 'an edit that frees a whole word'; File = 'door.csv'; Pattern = 'bagde'; Options = @{ Edit = 1 }; Like = '*whole tokens*matches everywhere*' }
        @{ Case = 'mismatches that free a whole phrase'; File = 'door.csv'; Pattern = 'badge motion'; Options = @{ Mismatch = 2 }; Like = '*whole tokens*matches everywhere*' }
        @{ Case = 'an operator inside a token'; File = 'door.csv'; Pattern = 'badg.'; Options = @{ Syntax = 'Regex' }; Like = "*'badg', which the data never has*slashes*" }
        @{ Case = 'an ambiguity code in an expression'; File = 'variable-spacer.fasta'; Pattern = 'AAR+TG'; Options = @{ Syntax = 'Regex' }; Like = "*'R', which the data never has*-Syntax Iupac*" }
    ) {
        $null = Find-UncertainSubstring $Pattern $cases/$File @Options -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike $Like
    }

    It 'do not warn of a symbol that a match can do without' {
        Find-UncertainSubstring 'badge (absent|motion) missing?' $cases/door.csv -Syntax Regex -WarningAction Stop | Should -Not -BeNullOrEmpty
    }

    It 'do not warn of a token that is missing where letters match, in <Case>' -ForEach @(
        @{ Case = 'a later file'; Files = 'words.jsonl', 'letters.jsonl' }
        @{ Case = 'an earlier file'; Files = 'letters.jsonl', 'words.jsonl' }
        @{ Case = 'the same file'; Files = 'both.jsonl' }
    ) {
        $words = '{"tokens":true,"positions":["send","cash"]}'
        $letters = '{"positions":["A","n","n"]}'
        $null = (New-TestFile words.jsonl $words), (New-TestFile letters.jsonl $letters), (New-TestFile both.jsonl "$words`n$letters")
        $search = @{ Path = $Files.ForEach{ Join-Path $TestDrive $_ }; WarningAction = 'Stop' }

        (Find-UncertainSubstring 'An+' -Syntax Regex @search).Value | Should -Be Ann
        (Find-UncertainSubstring Ann -WholeWord @search).Value | Should -Be Ann
        (Find-UncertainSubstring Ann @search).Value | Should -Be Ann
    }

    It 'have a value and a distance' {
        (Find-UncertainSubstring GACCTGAGTCAAGCTG $cases/primer-with-indels.fastq -Edit 1).Distance | Should -Be 0, 1, 1
        $door = Find-UncertainSubstring 'badge .{0,5} door_forced' $cases/door.csv -Syntax Regex
        [Math]::Round($door.Probability, 9), $door.Value, $door.Distance | Should -Be 0.7056, 'badge motion motion motion door_forced', 1
    }

    It 'refuse <Case> once, however many files there are' -ForEach @(
        @{ Case = 'edits with mismatches'; Id = 'ConflictingParameters'; Options = @{ Edit = 1; Mismatch = 1 } }
        @{ Case = 'edits with exact relevance'; Id = 'ConflictingParameters'; Options = @{ Edit = 1; Relevance = 'Exact' } }
        @{ Case = 'a ring with ends'; Id = 'ConflictingParameters'; Options = @{ Circular = $true; MinimumOverlap = 2 } }
        @{ Case = 'a back-reference'; Id = 'InvalidPattern'; Options = @{ Syntax = 'Regex'; Pattern = '(A)\1' } }
        @{ Case = 'a huge pattern'; Id = 'LimitExceeded'; Options = @{ Syntax = 'Regex'; Pattern = '((A{0,999}){0,999})+' } }
    ) {
        $given = @{ Pattern = 'ACGT' }
        $Options.Keys | ForEach-Object { $given[$_] = $Options[$_] }
        Get-ErrorId { Get-UncertainDocument @given -Path $cases/*.fasta } | Should -Be $Id
    }
}

Describe 'Get-UncertainDocument -NotMatch' {
    BeforeAll { $records = New-TestFile records.fa ">a`nGATTACA`n>b`nCCCC`n>c`nTTTT`n>empty`n`n>d`nACAC" }

    It 'gives the documents that none of the patterns lists' {
        $index = New-UncertainIndex $records -WarningAction Ignore
        (Get-UncertainDocument GATT, CCC $records -NotMatch -WarningAction Ignore).DocumentId | Should -Be c, empty, d
        $rest = Get-UncertainDocument GATT, CCC -Index $index -NotMatch -Top 2
        $rest.DocumentId | Should -Be c, empty
        $rest[0].Pattern, $rest[0].Relevance | Should -Be $null, $null
    }

    It 'goes by the relevance' {
        (Get-UncertainDocument AC $records -NotMatch -Relevance Expected -Threshold 2 -WarningAction Ignore).DocumentId | Should -Be a, b, c, empty
    }

    It 'needs a pattern' {
        Get-ErrorId { Get-UncertainDocument -Path $records -NotMatch } | Should -Be MissingPattern
    }
}

Describe 'Measure-UncertainSubstring -PerFile' {
    It 'gives a row for each file and pattern, from <Source>' -ForEach @(@{ Source = 'files' }, @{ Source = 'an index' }, @{ Source = 'strings' }) {
        $files = (New-TestFile samples/a.fa ">1`nACGTACG`n>2`nACG"), (New-TestFile samples/b.fa ">1`nTTTT"), (New-TestFile samples/c.fa ">1`nACGTT")
        $piped = switch ($Source) { files { Get-Item $files } 'an index' { New-UncertainIndex $files } strings { Import-UncertainString $files } }
        $piped | Measure-UncertainSubstring ACG, TT -PerFile |
            ForEach-Object { "$(Split-Path $_.Path -Leaf) $($_.Pattern) $($_.Count) $($_.DocumentCount)" } |
            Should -Be 'a.fa ACG 3 2', 'a.fa TT 0 0', 'b.fa ACG 0 0', 'b.fa TT 3 1', 'c.fa ACG 1 1', 'c.fa TT 1 1'
    }
}

Describe 'Results that are piped into a search' {
    BeforeAll { $records = New-TestFile piped.fa ">a`nGATTACAGG`n>b`nCCGG`n>c`nGATTGGGATT" }

    It 'make it look in those documents only, once each, from <Source>' -ForEach @(@{ Source = 'a file' }, @{ Source = 'an index' }, @{ Source = 'strings' }) {
        $piped = switch ($Source) { 'a file' { Get-Item $records } 'an index' { New-UncertainIndex $records } strings { Import-UncertainString $records } }
        $piped | Find-UncertainSubstring GATT | Find-UncertainSubstring GG | Get-Place | Should -Be 'a 8-9+', 'c 5-6+', 'c 6-7+'
        ($piped | Get-UncertainDocument GATT -NotMatch | Measure-UncertainSubstring GG).Count | Should -Be 1
    }

    It 'need no source file when they come from a saved index' {
        $gone = New-TestFile gone.fa ">a`nGATTGG`n>b`nGG"
        (New-UncertainIndex $gone -OutFile $TestDrive/gone.uidx).Dispose()
        Remove-Item $gone
        Get-UncertainDocument GATT -Index $TestDrive/gone.uidx | Find-UncertainSubstring GG | Get-Place | Should -Be 'a 5-6+'
    }

    It 'are read again as the first search read them' {
        $variants = @{ Path = "$cases/primer.fa"; VariantPath = "$cases/primer.vcf" }
        $expected = (Measure-UncertainSubstring ACCG @variants).ExpectedCount
        $expected | Should -BeLessThan 1
        (Get-UncertainDocument @variants | Measure-UncertainSubstring ACCG).ExpectedCount | Should -Be $expected
    }

    It 'tell apart strings that have the same id' {
        New-UncertainString GATTGG, CCGG | Get-UncertainDocument GATT | Find-UncertainSubstring GG | ForEach-Object Start | Should -Be 5
    }

    It 'warn of a document that is no longer there' {
        $file = New-TestFile changing.fa ">a`nGATT`n>b`nGATT"
        $documents = Get-UncertainDocument GATT $file
        Set-Content $file ">b`nGATT"
        Get-Warning { $documents | Find-UncertainSubstring GATT } | Should -BeLike "*no longer has 'a'*"
    }

    It 'are still patterns when a parameter names the source' {
        Find-UncertainSubstring CCG $records | Find-UncertainSubstring -Path $records | Get-Place | Should -Be 'b 1-3+'
    }
}

Describe 'The default threshold' {
    BeforeAll { $faint = New-UncertainString ('[a:0.6,b:0.4]' * 6 + 'xaaaaaa') }

    It 'warns once of the places that the best guess spells and that it drops, with <Options.Keys>' -ForEach @(
        @{ Command = 'Find-UncertainSubstring'; Options = @{ Pattern = 'aaaaa' }; Says = '4 places*-Threshold 0.07 keeps them' }
        @{ Command = 'Find-UncertainSubstring'; Options = @{ Pattern = 'aaaaaax'; Quiet = $true }; Says = '2 places*-Threshold 0.04 keeps them' }
        @{ Command = 'Measure-UncertainSubstring'; Options = @{ Pattern = 'a{5,}x'; Syntax = 'Regex' }; Says = '2 places*-Threshold 0.04 keeps them' }
        @{ Command = 'Get-UncertainDocument'; Options = @{ Pattern = 'aaaaaax' }; Says = '2 places*' }
    ) {
        $warnings = @(Get-Warning { $faint, $faint | & $Command @Options })
        $warnings | Should -HaveCount 1
        $warnings[0] | Should -BeLike "The default threshold of 0.1 dropped $Says*"
    }

    It 'changes no result, and is silent when a threshold is given or only another reading is dropped' {
        (Find-UncertainSubstring aaaaa -InputObject $faint -WarningAction Ignore).Start | Should -Be 8, 9
        Find-UncertainSubstring aaaaaax -InputObject $faint -Quiet -WarningAction Ignore | Should -BeFalse
        Get-Warning { $faint | Find-UncertainSubstring aaaaa -Threshold 0.1 } | Should -BeNullOrEmpty
        Get-Warning { $faint | Find-UncertainSubstring aabbaa } | Should -BeNullOrEmpty
    }
}
