BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Cases = Join-Path $Repository tests cases
    $Sleep = '[N2:0.7,WAKE:0.2,N1:0.1] [WAKE:0.7,N2:0.2,N1:0.1]'
}

Describe 'ConvertTo-UncertainString' {
    It 'gives the string that reading the file does' {
        $string = Import-Csv "$Cases/sleep.csv" | ConvertTo-UncertainString -Id night1

        $string.Id | Should -Be night1
        "$string" | Should -BeExactly $Sleep
        "$(Import-UncertainString "$Cases/sleep.csv")" | Should -BeExactly $Sleep
        "$(ConvertTo-UncertainString (Import-Csv "$Cases/sleep.csv"))" | Should -BeExactly $Sleep
    }

    It 'carries labels and times to matches' {
        $found = Import-Csv (Get-Sample table/ecg_mitdb100_beats.csv) |
            ConvertTo-UncertainString -Symbol N, A, V -TimeProperty time_s -LabelProperty truth | Find-UncertainSubstring NNAN

        $found.Count | Should -Be 34
        $found[0] | ForEach-Object { $_.Start, $_.Label, $_.StartTime, $_.EndTime } | Should -Be 5, N, 4.208, 6.672
    }

    It 'reads typed values the same in any culture' {
        $before = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'de-DE'
            $found = [pscustomobject]@{ At = [timespan]::FromSeconds(90.5); A = 1 / 3; B = [decimal]0.5; C = [float]0.1; D = $null } |
                ConvertTo-UncertainString -Symbol A, B, C, D -TimeProperty At | Find-UncertainSubstring A
        }
        finally { [cultureinfo]::CurrentCulture = $before }

        $found.Probability | Should -Be (1 / 3)
        $found.StartTime | Should -Be 90.5
    }

    It 'takes hashtables whose keys differ, and arrays of numbers' {
        "$(@{ up = 0.75; down = 0.25 }, @{ still = 1 } | ConvertTo-UncertainString)" | Should -BeExactly '[up:0.75,down:0.25] [still:1]'
        "$((3, 1), (0, 2) | ConvertTo-UncertainString -Symbol up, down -Normalize)" | Should -BeExactly '[up:0.75,down:0.25] [down:1]'
    }

    It 'makes a string for each document of a long table' {
        $strings = 'who,at,word,p', 'x,2,cat,1', 'y,1,no,1', 'x,1,the,75%', 'x,1,an,25%' | ConvertFrom-Csv |
            ConvertTo-UncertainString -DocumentProperty who -PositionProperty at -SymbolProperty word -ProbabilityProperty p

        $strings | ForEach-Object { "$($_.Id) $_" } | Should -BeExactly 'x [the:0.75,an:0.25] [cat:1]', 'y [no:1]'
    }

    It 'names the row of a fault, and gives no string' {
        $strings = 'A,B', '1,0', '0.9,0.9' | ConvertFrom-Csv | ConvertTo-UncertainString -Symbol A, B -ErrorAction SilentlyContinue -ErrorVariable faults

        $strings | Should -BeNullOrEmpty
        "$faults" | Should -BeLike "Row 2: document 'table', position 2: *-Normalize*"
    }

    It 'reports <Id> once for <Case>' -ForEach @(
        @{ Id = 'InvalidSource'; Case = 'lines of text'; Script = { 'A,B', '1,0' | ConvertTo-UncertainString } }
        @{ Id = 'InvalidTable'; Case = 'an absent column'; Script = { @{ A = 1 } | ConvertTo-UncertainString -Symbol B } }
        @{ Id = 'ConflictingParameters'; Case = 'wide and long options'; Script = { @{ A = 1 } | ConvertTo-UncertainString -Symbol A -SymbolProperty A } }
    ) {
        Get-ErrorId $Script | Should -Be $Id
    }

    It 'warns when there are no rows' {
        Get-Warning { @() | ConvertTo-UncertainString } | Should -BeLike '*no rows*'
    }
}

Describe 'The options of the readers' {
    It 'work on a scan, a listing, a measure and a saved index' {
        $table = @{ Path = New-TestFile beats.txt "who:t:N:A`nx:1,5:1:0`ny:2,5:0,5:0,25"; Format = 'Csv'; Delimiter = ':'; Symbol = 'N', 'A'; DocumentProperty = 'who'; TimeProperty = 't' }
        New-UncertainIndex @table | Export-UncertainIndex "$TestDrive/beats.uidx"

        (Find-UncertainSubstring A @table).StartTime | Should -Be 2.5
        (Find-UncertainSubstring A -Index "$TestDrive/beats.uidx").StartTime | Should -Be 2.5
        (Get-UncertainDocument A @table).DocumentId | Should -Be y
        (Measure-UncertainSubstring N @table).ExpectedCount | Should -Be 1.5
    }

    It 'warn of labels that differ in case, unless -CaseSensitive is on' {
        $path = New-TestFile case.csv "A,a`n0.75,0.25"

        Get-Warning { Find-UncertainSubstring a $path } | Should -BeLike '*-CaseSensitive*'
        Get-Warning { Find-UncertainSubstring a $path -CaseSensitive } | Should -BeNullOrEmpty
        Get-Warning { New-UncertainIndex $path -CaseSensitive } | Should -BeNullOrEmpty
        (Find-UncertainSubstring a $path -CaseSensitive).Probability | Should -Be 0.25
    }

    It 'lay variants over FASTA, and never drop them in silence' {
        (Find-UncertainSubstring ACTG "$Cases/primer.fa" -VariantPath "$Cases/prim*.vcf").Probability | Should -Be 0.3
        Get-ErrorId { Find-UncertainSubstring ACCG "$Cases/primer.fa" -VariantPath "$Cases/absent*.vcf" } | Should -Be PathNotFound
        Get-Warning { Find-UncertainSubstring GATT "$Cases/high-quality.fq" -VariantPath "$Cases/primer.vcf" } | Should -BeLike '-VariantPath was not used*'
    }

    It 'reads confidences in percent, and warns when -Normalize erases them' {
        $rows = [pscustomobject] @{ Word = 'send'; Confidence = 55.6 }, [pscustomobject] @{ Word = 'cash'; Confidence = 93.1 }
        $columns = @{ SymbolProperty = 'Word'; ProbabilityProperty = 'Confidence' }
        "$($rows | ConvertTo-UncertainString @columns -WarningAction Ignore)" | Should -BeExactly '[send:0.556] [cash:0.931]'
        Get-Warning { $rows | ConvertTo-UncertainString @columns -Normalize } | Should -BeLike '*every position certain*'
    }
}
