BeforeAll {
    . $PSScriptRoot/Indexes.ps1
    $a = New-Reads a.fa a1, a2
    $saved = New-Saved $a
}

Describe 'Test-UncertainIndex' {
    It 'passes <Form> in silence' -ForEach @(
        @{ Form = 'a path'; Script = { Test-UncertainIndex $saved } }
        @{ Form = 'a literal path'; Script = { Test-UncertainIndex -LiteralPath $saved } }
        @{ Form = 'a wildcard'; Script = { Test-UncertainIndex ($saved -replace 'uidx$', '*') } }
        @{ Form = 'a folder'; Script = { Test-UncertainIndex (Split-Path $saved) } }
        @{ Form = 'a piped file'; Script = { Get-Item $saved | Test-UncertainIndex } }
        @{ Form = 'an open index'; Script = { ($index = Import-UncertainIndex $saved) | Test-UncertainIndex; $index.Dispose() } }
    ) {
        if ($Form -eq 'a wildcard' -and $env:UNCERTAINPS_WINE) { Set-ItResult -Skipped -Because 'Wine lists no files for a pattern that ends in .*' }
        (& $Script *>&1) -join '|' | Should -Be True
    }

    It 'answers for each file, and tells the faults apart' {
        $damaged = New-Saved $a
        Set-FlippedByte $damaged 4200

        # The header of a format yet to come, with its CRC-32C.
        $header = [IO.File]::ReadAllBytes($saved)[0..59]
        $header[8] = 99
        $crc = [uint32]::MaxValue
        $header | ForEach-Object { $crc = [Numerics.BitOperations]::Crc32C($crc, [byte]$_) }
        [IO.File]::WriteAllBytes("$TestDrive/newer.uidx", $header + [BitConverter]::GetBytes([uint32]($crc -bxor [uint32]::MaxValue)))

        Test-UncertainIndex $damaged, "$TestDrive/newer.uidx", $a, "$TestDrive/none.uidx", $saved -ErrorVariable faults -ErrorAction SilentlyContinue | Should -Be $false, $false, $false, $false, $true
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be IndexDamaged, IndexTooNew, NotAnIndex, PathNotFound
    }

    It 'has nothing to test in an index in memory' {
        Get-ErrorId { New-UncertainIndex $a | Test-UncertainIndex } | Should -Be InvalidSource
    }

    It 'warns of sources that changed or went, through a rebuild too, until they are dealt with' {
        $changed, $gone = (New-Reads changed.fa c1), (New-Reads gone.fa g1)
        $index = New-Saved $a, $changed, $gone
        $null = New-Reads changed.fa c1, c2
        Remove-Item $gone
        New-UncertainIndex -Index $index | Export-UncertainIndex $index

        Test-UncertainIndex $index -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeTrue
        $warnings.Count | Should -Be 2
        "$($warnings[0])" | Should -BeLike '*changed.fa has changed*'
        "$($warnings[1])" | Should -BeLike '*gone.fa is gone*'

        Add-UncertainDocument $index $changed
        Remove-UncertainDocument $index -Path $gone
        Get-Warning { Test-UncertainIndex $index } | Should -BeNullOrEmpty
    }

    It 'counts the rest when many sources went' {
        $files = 1..23 | ForEach-Object { New-Reads "many/$_.fa" $_ }
        $index = New-Saved $files
        Remove-Item $files
        $warnings = Get-Warning { Test-UncertainIndex $index }
        $warnings.Count | Should -Be 21
        $warnings[-1] | Should -BeLike '3 more source files*'
    }
}
