BeforeAll {
    . $PSScriptRoot/Common.ps1

    function New-Beat([string] $Beats, [string] $Bed = 'a') {
        $Beats.ToCharArray() | ForEach-Object { [pscustomobject]@{ bed = $Bed; N = $_ -eq 'V' ? 0.1 : 0.9; V = $_ -eq 'V' ? 0.9 : 0.1 } }
    }
}

Describe 'Watch-UncertainSubstring' {
    It 'alerts once for a run, before the next row is taken' {
        $seen = [Collections.Generic.List[string]]::new()
        New-Beat NVVVVN | ForEach-Object { $seen.Add('row'); $_ } |
            Watch-UncertainSubstring 'V{3,}' -Syntax Regex -DocumentProperty bed -Threshold 0.5 |
            ForEach-Object { $seen.Add("$_ $([math]::Round($_.Probability, 6))") }
        $seen | Should -Be row, row, row, row, 'a:2-4 0.729', row, row
    }

    It 'counts positions within each of several documents' {
        @(New-Beat NV a) + @(New-Beat V b) + @(New-Beat V a) + @(New-Beat V b) |
            Watch-UncertainSubstring VV -DocumentProperty bed -Threshold 0.5 | ForEach-Object ToString | Should -Be 'a:2-3', 'b:1-2'
    }

    It 'gives a match that waits for the end when the pipeline ends' {
        New-Beat VNV | Watch-UncertainSubstring 'V$' -Syntax Regex -Threshold 0.5 -Id night -Context 2 |
            ForEach-Object { "$_ $($_.Before)" } | Should -Be 'night:3-3 V N'
    }

    It 'takes hashtables that bring new symbols' {
        @{ N = 1 }, @{ V = 0.9; N = 0.1 }, @{ V = 1 } | Watch-UncertainSubstring NVV | ForEach-Object ToString | Should -Be 'table:1-3'
    }

    It 'corrects the columns that one row misled it to, and says so' {
        'bed,N,V', '1,1,0', '1,0,1', '1,0,1' | ConvertFrom-Csv |
            Watch-UncertainSubstring VV -WarningVariable warnings -WarningAction SilentlyContinue | ForEach-Object ToString | Should -Be 'table:2-3'
        "$warnings" | Should -BeLike "*from here on they are 'N', 'V'*"
    }

    It 'reports a bad row and goes on, without joining its neighbours' {
        $rows = 'N,V', '0.1,0.9', '0.1,oops', '0.1,0.9', '0.1,0.9' | ConvertFrom-Csv
        $rows | Watch-UncertainSubstring VV -ErrorVariable faults -ErrorAction SilentlyContinue | ForEach-Object ToString | Should -Be 'table:3-4'
        "$faults" | Should -BeLike 'Row 2: *oops*left empty.'
    }

    It 'follows a file of events until nothing new comes, and leaves out a half-written line' {
        $file = New-TestFile events.csv "time,badge,idle,door_forced`n10,0.9,0.1,0`n11,0,1,0`n12,0,0.2,0.8`n13,0,0,1"
        $match = Watch-UncertainSubstring 'badge .{0,5} door_forced' $file -Syntax Regex -TimeProperty time -TimeoutSec 1 -WarningVariable warnings -WarningAction SilentlyContinue
        "$match $($match.StartTime) $($match.EndTime) $($match.Path)" | Should -Be "events.csv:1-3 10 12 $file"
        "$warnings" | Should -BeLike '*half written*'
    }

    It 'stops when the pipeline has enough' {
        $file = New-TestFile reads.fq "@one`nGATTACA`n+`nIIIIIII`n"
        Watch-UncertainSubstring -PatternPath (New-TestFile motifs.txt TTAC) $file | Select-Object -First 1 | ForEach-Object ToString | Should -Be 'one:3-6'
    }

    It 'picks its one file with -Include or -Exclude' {
        $null = (New-TestFile ward/now.csv "N,V`n0.1,0.9`n"), (New-TestFile ward/old.csv "N,V`n0.1,0.9`n")
        (Watch-UncertainSubstring V $TestDrive/ward/*.csv -Exclude old* | Select-Object -First 1).DocumentId | Should -Be now.csv
        (Watch-UncertainSubstring V $TestDrive/ward/*.csv -Include old* | Select-Object -First 1).DocumentId | Should -Be old.csv
        Get-ErrorId { Watch-UncertainSubstring V $TestDrive/ward/*.csv -Include new* } | Should -Be InvalidSource
    }

    It 'refuses with <Id>: <Script>' -ForEach @(
        @{ Id = 'MissingSource'; Script = { Watch-UncertainSubstring V } }
        @{ Id = 'MissingPattern'; Script = { New-Beat V | Watch-UncertainSubstring } }
        @{ Id = 'ConflictingParameters'; Script = { New-Beat V | Watch-UncertainSubstring V beats.csv } }
        @{ Id = 'InvalidPattern'; Script = { New-Beat V | Watch-UncertainSubstring '(V' -Syntax Regex } }
        @{ Id = 'LimitExceeded'; Script = { New-Beat V | Watch-UncertainSubstring '(V{900}){900}' -Syntax Regex } }
        @{ Id = 'LimitExceeded'; Script = { Watch-UncertainSubstring '(V{900}){900}' (New-TestFile one.csv "N,V`n0,1`n") -Syntax Regex -TimeoutSec 1 } }
        @{ Id = 'InvalidTable'; Script = { New-Beat VV | Watch-UncertainSubstring V -DocumentProperty ward } }
        @{ Id = 'PathNotFound'; Script = { Watch-UncertainSubstring V -LiteralPath $TestDrive/absent.csv } }
        @{ Id = 'InvalidSource'; Script = { Watch-UncertainSubstring V $TestDrive } }
        @{ Id = 'InvalidSource'; Script = { Watch-UncertainSubstring A (New-TestFile genome.fa ">one`nACGT`n") } }
    ) {
        Get-ErrorId $Script | Should -Be $Id
    }
}

Describe 'ConvertTo-UncertainString on a live stream' {
    It 'names the cmdlet that alerts, at once after Get-Content -Wait' {
        $file = New-TestFile beats.csv "N,V`n0.9,0.1`n"
        {
            Get-Content $file -Wait | ConvertFrom-Csv | ConvertTo-UncertainString -WarningAction Stop 3>$null
        } | Should -Throw '*Watch-UncertainSubstring*'
    }

    It 'names it when rows trickle in, and not otherwise' {
        Get-Warning { New-Beat NVNV | ForEach-Object { Start-Sleep -Milliseconds 550; $_ } | ConvertTo-UncertainString } | Should -BeLike '*Watch-UncertainSubstring*'
        Get-Warning { New-Beat NVNV | ConvertTo-UncertainString } | Should -BeNullOrEmpty
    }
}
