BeforeAll {
    . $PSScriptRoot/Common.ps1
    $reads = New-TestFile reads.fasta ">r1`nTTGACGTTACCAA`n>r2`nGACGTTACC`n>r3`nCTTGCAGGCA"
}

Describe '-PatternPath' {
    It 'reads a guide library under any header' {
        $library = New-TestFile library.csv "id,gRNA.sequence,Gene`ng1,GACGTTACC,GENEA`ng2,TTGCAGGCA,GENEB"
        Measure-UncertainSubstring -PatternPath $library -Path $reads | ForEach-Object { "$($_.PatternName) $($_.Count)" } |
            Should -Be 'g1 2', 'g2 1'
    }

    It 'shows a command that works when the column is unclear: <Name>' -ForEach @(
        @{ Name = 'two.csv'; Content = "id,5' `$(throw),rev`ng2,TTGCAGGCA,CCCCCC" }
        @{ Name = "it's titled.csv"; Content = "Primers`n`nid;fwd;rev`ng2;TTGCAGGCA;CCCCCC" }
        @{ Name = 'commented.tsv'; Content = "#id`tfwd`trev`ng2`tTTGCAGGCA`tCCCCCC" }
        @{ Name = 'headless.csv'; Content = 'g2,GENEB,TTGCAGGCA' }
    ) {
        $message = try { Find-UncertainSubstring -PatternPath (New-TestFile $Name $Content) -Path $reads } catch { "$_" }
        $command = [regex]::Match($message, '\(?(Import-Csv|Get-Content) .*').Value.Replace('<files>', '$reads')
        $found = & ([scriptblock]::Create($command))
        "$($found.PatternName) $($found.DocumentId)" | Should -Be 'g2 r3'
    }
}
