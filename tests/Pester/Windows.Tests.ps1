# What Windows does differently: a file that is open cannot be replaced, cut short or deleted.
# Wherever the outcome must be the same on every system, the test runs on every system.
BeforeAll {
    . $PSScriptRoot/Indexes.ps1
    . $PSScriptRoot/ChildShell.ps1
    $manifest = Join-Path (Get-Module UncertainPS).ModuleBase UncertainPS.psd1
    $reads = New-Reads reads.fa (@('confidential') + (1..9 -replace '^', 'r'))

    function Test-Holds([string] $Path, [string] $Text) {
        $reader = [IO.StreamReader]::new([IO.File]::Open($Path, 'Open', 'Read', 'ReadWrite, Delete'), [Text.Encoding]::Latin1)
        try { $reader.ReadToEnd().Contains($Text) } finally { $reader.Dispose() }
    }
}

Describe 'Rebuilding in place' {
    It 'erases a removed document, though earlier commands returned indexes that nobody kept' {
        $saved = Join-Path $TestDrive shown.uidx
        New-UncertainIndex $reads -OutFile $saved | Out-String -Width 300 | Should -Match shown
        $null = Remove-UncertainDocument $saved confidential -PassThru
        Test-Holds $saved confidential | Should -BeTrue

        Get-Warning { (New-UncertainIndex -Index $saved -OutFile $saved).Dispose() } | Should -BeNullOrEmpty
        Test-Holds $saved confidential | Should -BeFalse
        Get-Found $saved | Should -Be 'r1 r2 r3 r4 r5 r6 r7 r8 r9'
    }

    It 'says that nothing was erased while an index has the file open, and erases once that is disposed' -Skip:(-not $IsWindows) {
        $saved = New-Saved $reads
        $open = Remove-UncertainDocument $saved confidential -PassThru
        Get-Warning { (New-UncertainIndex -Index $saved -OutFile $saved).Dispose() } | Should -BeLike '*was not erased*Dispose()*'
        Test-Holds $saved confidential | Should -BeTrue
        Get-Found $open | Should -Be (Get-Found $saved)

        $open.Dispose()
        Get-Warning { (New-UncertainIndex -Index $saved -OutFile $saved).Dispose() } | Should -BeNullOrEmpty
        Test-Holds $saved confidential | Should -BeFalse
    }
}

Describe 'The bytes that a killed writer left' {
    It 'are cut off by the next change' {
        $saved = New-Saved $reads
        [IO.File]::AppendAllText($saved, 'unfinished' * 100000)
        $index = Remove-UncertainDocument $saved r1 -PassThru
        $index.Dispose()
        (Get-Item $saved).Length | Should -Be $index.SizeInBytes
    }
}

Describe 'A new build' {
    BeforeEach {
        $folder = (New-Item -ItemType Directory "$TestDrive/$(New-Guid)").FullName
        $binaries = Split-Path ([UncertainPS.UncertainString].Assembly.Location)
        & (Join-Path $Repository build Copy-Module.ps1) $binaries $folder/module
        & (Join-Path $Repository build Copy-Module.ps1) $binaries $folder/new
        Set-Content $folder/module/libraries/old.txt old
        Set-Content $folder/new/libraries/new.txt new
        $move = Join-Path $Repository build Move-Build.ps1
        function Get-Listing([string] $Path) { Get-ChildItem -LiteralPath $Path -Recurse -File -Name | Sort-Object }
    }

    It 'takes the place of one that is imported, which goes on working' {
        $expected = Get-Listing $folder/new
        Set-Content $folder/page.hocr "<div class='ocr_page'>text</div>"
        $read = Invoke-ChildShell -Folder $folder -Environment @{ MOVE = $move } {
            Import-Module ./module/UncertainPS.psd1
            "$(Import-UncertainString page.hocr)"
            & $env:MOVE (Convert-Path new) (Convert-Path module)
            "$(Import-UncertainString page.hocr)"
        }

        $read | Should -Be text, text
        Get-Listing $folder/module | Should -Be $expected
    }

    It 'leaves the old one whole if a file cannot be moved' -Skip:(-not $IsWindows) {
        $expected = Get-Listing $folder/module
        $held = [IO.File]::OpenRead("$folder/module/libraries/old.txt")
        try { { & $move $folder/new $folder/module } | Should -Throw '*left as it was*' } finally { $held.Dispose() }
        Get-Listing $folder/module | Should -Be $expected
    }
}

Describe 'A UNC path' -Skip:(-not $env:UNCERTAINPS_SHARE) {
    It 'holds an index that is built, changed and searched' {
        $saved = Join-Path $env:UNCERTAINPS_SHARE "$(New-Guid).uidx"
        try {
            (New-UncertainIndex (New-Reads first.fa one) -OutFile $saved).Dispose()
            Add-UncertainDocument $saved (New-Reads second.fa two)
            Get-Found $saved | Should -Be 'one two'
        }
        finally { [IO.File]::Delete($saved) }
    }
}
