BeforeAll {
    . $PSScriptRoot/Common.ps1
    $examples = Join-Path $Repository examples
    $cases = Join-Path $Repository tests cases
}

Describe 'The example' {
    It 'Demo shows a match that plain search misses, by scan and by index' {
        $shown = & $examples/Demo.ps1 -Folder $TestDrive/demo | Out-String
        $shown | Should -Match 'finds GATTACAGGCTTACCA in 2 reads'
        [regex]::Matches($shown, 'read333 .* 0[.,]105\d').Count | Should -Be 2
        $shown | Should -Match 'Meridian +Merldian'
    }

    It 'Split-ReadsByBarcode gives each read to its likeliest barcode at the start, and a tie to none' {
        $reads = New-TestFile reads.fq "@sure`nAGGTACGA`n+`nIIIIIIII`n@miscalled`nACGTACGA`n+`nI+IIIIII`n@tie`nANGNTTTT`n+`nIIIIIIII`n@other`nACGATTTT`n+`nIIIIIIII`n"
        $counts = & $examples/Split-ReadsByBarcode.ps1 $reads (New-TestFile barcodes.csv "Name,Sequence`nleft,AGGT`nright/2,ACGA") $TestDrive/sorted 3>$null
        $counts | ForEach-Object { "$($_.Name) $($_.Count)" } | Should -Be 'left 2', 'right/2 1', 'ambiguous 1', 'unmatched 0'
        (Import-UncertainString $TestDrive/sorted/left.fastq).Id | Should -Be sure, miscalled
        (Import-UncertainString $TestDrive/sorted/right_2.fastq).Id | Should -Be other
    }

    It 'Find-PrimerAtRisk names the primers over a variant, on either strand' {
        $scheme = New-TestFile scheme.bed "c`t1`t5`tforward`t1`t+`tACCG`nc`t0`t4`treverse`t1`t-`tGGTT`nc`t4`t8`tsafe`t1`t+`tGGTA"
        $risks = & $examples/Find-PrimerAtRisk.ps1 $scheme $cases/primer.fa $cases/primer.vcf
        $risks.PatternName | Sort-Object | Should -Be forward, reverse
        $risks.MaximumProbability | ForEach-Object { [Math]::Round($_, 9) } | Should -Be 0.6, 0.6
    }

    It 'Find-PrimerAtRisk names a primer that <Change> destroys' -ForEach @(
        @{ Change = 'a deletion'; Line = "3`t.`tACGT`tA`t.`tPASS`tAF=0.95"; Share = 0.05 }
        @{ Change = 'a fixed deletion'; Line = "3`t.`tACGT`tA`t.`tPASS`tAF=1"; Share = 0 }
        @{ Change = 'an insertion'; Line = "4`t.`tC`tCA`t.`tPASS`tAF=0.95"; Share = 0.05 }
        @{ Change = 'a change of two bases'; Line = "4`t.`tCG`tTA`t.`tPASS`tAF=0.95"; Share = 0.05 }
    ) {
        $scheme = New-TestFile scheme.bed "c`t0`t7`tdestroyed`t1`t+`tAAACGTA`nc`t0`t3`tsafe`t1`t+`tAAA"
        $risk = & $examples/Find-PrimerAtRisk.ps1 $scheme $cases/variants/ref.fa (New-TestFile calls.vcf "c`t$Line")
        $risk.PatternName | Should -Be destroyed
        [Math]::Round($risk.MaximumProbability, 9) | Should -Be $Share
    }

    It 'Invoke-NightlySearch reports on each file once' {
        $null = New-TestFile nightly/first.txt 'The Gryphon sat up.'
        $run = { & $examples/Invoke-NightlySearch.ps1 $TestDrive/nightly.uidx $TestDrive/nightly (New-TestFile watched.txt Gryphon) $TestDrive/hits.csv }
        & $run
        & $run
        $null = New-TestFile nightly/deep/second.txt 'Up rose the Gryphon.'
        & $run
        (Import-Csv $TestDrive/hits.csv).DocumentId | Should -Be first.txt, second.txt
    }

    It 'Copy-PageWithName copies the pages that hold a name, whatever their own names' {
        $null = New-Item -ItemType Directory $TestDrive/scans
        Copy-Item $cases/shifted-choices.hocr $TestDrive/scans
        [IO.File]::Copy("$cases/hyphen.alto.xml", "$TestDrive/scans/page[1].xml")
        $found = & $examples/Copy-PageWithName.ps1 (New-TestFile names.txt "Harbour dues`nharbour") $TestDrive/scans $TestDrive/review
        $found.Count | Should -Be 2
        (Get-ChildItem $TestDrive/review).Name | Should -Be 'page[1].xml'
    }

    It 'Find-SpokenPhrase gives the times' {
        $found = & $examples/Find-SpokenPhrase.ps1 'send cash' $cases/whisper.json
        $found.StartTime, $found.EndTime, [Math]::Round($found.Probability, 9) | Should -Be 0, 0.8, 0.36
    }

    It 'Find-Identifier gives each identifier as it should read' {
        $page = New-UncertainString 'INV-12345[O:0.7,0:0.3], INV-777777 and INV-1234567'
        $page | Export-UncertainString (New-TestFile invoices/page.jsonl '')
        & $examples/Find-Identifier.ps1 'INV-\d{6}' $TestDrive/invoices | ForEach-Object { "$($_.Value) $($_.Misread)" } |
            Should -Be 'INV-123450 True', 'INV-777777 False'
    }

    It 'Test-CallCompliance lists the calls without the notice' {
        & $PSScriptRoot/New-ExampleFolder.ps1 $TestDrive/office
        (& $examples/Test-CallCompliance.ps1 'This call will be recorded.' $TestDrive/office/calls).DocumentId | Should -Be second.json
    }

    It 'Invoke-InSilicoPcr writes the products on either strand, and none whose 3′ end differs' {
        $genome = New-TestFile genome.fa ">plus`nTTGATTACAGGCCCCCCTGGTAAGCTT`n>minus`nAGCTTACCAGGGGCCTGTAATG`n>blocked`nGATTACAGTCCCCCCTGGTAAGC"
        & $examples/Invoke-InSilicoPcr.ps1 GATTACAGG GCTTACCA $genome $TestDrive/products.bed -Mismatch 1
        Get-Content $TestDrive/products.bed | Should -Be "plus`t2`t25`tedits=0`t1000`t+", "minus`t1`t22`tedits=1`t1000`t-"
    }

    It 'Find-Run gives each run once, longest first' {
        $rows = 'W', 'N3', 'N3', 'N3', 'W', 'N3', 'N3', 'W', 'N3', 'N3', 'N3', 'N3' | ForEach-Object { $_ -eq 'W' ? '0.9,0.1' : '0.1,0.9' }
        $runs = & $examples/Find-Run.ps1 N3 (New-TestFile night.csv ((@('W,N3') + $rows) -join "`n"))
        $runs | ForEach-Object { "$($_.Start)-$($_.End)" } | Should -Be '9-12', '2-4'
    }

    It 'Invoke-Screening exits with <Code> when <Case>' -ForEach @(
        @{ Case = 'all is well'; Code = 0; Extra = "@b`nTT`n+`nII`n"; List = 'watch.txt'; Rows = 1 }
        @{ Case = 'a file is cut short'; Code = 2; Extra = "@b`nTT`n+`nI"; List = 'watch.txt'; Rows = 1 }
        @{ Case = 'the watch list is missing'; Code = 1; Extra = ''; List = 'gone.txt'; Rows = 0 }
    ) {
        $null = (New-TestFile "in$Code/z.fq" "@a`nGATTACA`n+`nIIIIIII`n"), (New-TestFile "in$Code/b.fq" $Extra), (New-TestFile watch.txt GATTACA)
        & $examples/Invoke-Screening.ps1 $TestDrive/$List $TestDrive/in$Code $TestDrive/hits$Code.csv 2>$null
        $LASTEXITCODE | Should -Be $Code
        @(Get-Item $TestDrive/hits$Code.csv -ErrorAction Ignore | Import-Csv).Count | Should -Be $Rows
    }
}
