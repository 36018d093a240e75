# Runs built tests as Windows programs under Wine, and counts them. A name is a Pester file's, or else part of an xunit test's.
param([string[]] $Name)

$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot Emulation.ps1)
Assert-Program wine wine
Assert-Program script bsdutils

# A program that crashes under Wine may hang, where on Windows it would end.
$timeLimit = '15m'

# Wine shows the whole Linux file system as drive Z.
function ConvertTo-WindowsPath([string] $Path) { 'Z:' + $Path.Replace('/', '\') }

# Wine gives a program a console only if it has a terminal, which script provides. The output goes around it, to stay plain text.
function Invoke-Wine([string[]] $Command) {
    $quoted = $Command | ForEach-Object { "'" + $_.Replace("'", "'\''") + "'" }
    $log = Join-Path $runtime.Folder output.txt
    $withTerminal = 'timeout', '--kill-after=5s', $timeLimit, 'script', '--quiet', '--return', '--command', "wine $quoted > `"`$OUTPUT`" 2>&1", '/dev/null'
    $exitCode = Invoke-Program ($environment + @{ OUTPUT = $log; SHELL = '/bin/sh' }) $withTerminal
    Get-Content -LiteralPath $log | Out-Host
    $exitCode
}

function Initialize-Wine {
    $ready = Join-Path $environment.WINEPREFIX ready
    if (Test-Path -LiteralPath $ready) { return }

    # Without these two libraries, Wine does not offer to download its own .NET and browser.
    $null = [IO.Directory]::CreateDirectory($environment.WINEPREFIX)
    $exitCode = Invoke-Program ($environment + @{ WINEDLLOVERRIDES = 'mscoree,mshtml=' }) 'wine', 'winecfg', '-v', 'win10'
    if ($exitCode) { throw "Wine could not set up $($environment.WINEPREFIX)." }

    # A share for the tests of UNC paths. Wine serves it from this folder, with no network.
    $null = [IO.Directory]::CreateDirectory((Join-Path $environment.WINEPREFIX dosdevices unc server share))
    Set-Content -LiteralPath $ready ''
}

function Test-Pester([string[]] $Files) {
    # The checkout's own module is precompiled for Linux, so the portable build is laid out as if it were installed.
    $module = Join-Path $runtime.Folder UncertainPS
    if (Test-Path -LiteralPath $module) { Remove-Item -LiteralPath $module -Recurse -Force }
    & (Join-Path $PSScriptRoot Copy-Module.ps1) (Join-Path $artifacts il) $module
    $environment.UNCERTAINPS_MODULE = ConvertTo-WindowsPath (Join-Path $module UncertainPS.psd1)
    $pester = & (Join-Path $PSScriptRoot Get-TestPackage.ps1) Pester
    $environment.NUGET_PACKAGES = ConvertTo-WindowsPath (Split-Path (Split-Path $pester))

    $report = Clear-Report (Join-Path $runtime.Folder pester.xml)
    $shell = (Join-Path $runtime.Folder powershell pwsh.exe), '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass'
    $script = '-File', (ConvertTo-WindowsPath (Join-Path $PSScriptRoot Test-Pester.ps1)), ($Files -join ','), (ConvertTo-WindowsPath $report)
    $exitCode = Invoke-Wine ($shell + $script)
    if (Test-Path -LiteralPath $report) { return Import-Clixml -LiteralPath $report }
    Write-Warning "PowerShell ended with code $exitCode under Wine, before the tests were over."
    [pscustomobject]@{ Passed = 0; Failed = 1; Skipped = 0 }
}

function Test-Xunit([string[]] $Tests) {
    $report = Clear-Report (Join-Path $runtime.Folder xunit.xml)
    $exitCode = Invoke-Wine ($runtime.Launcher, '-noLogo', '-noColor', '-xml', (ConvertTo-WindowsPath $report) + (Get-XunitFilter $Tests))
    & (Join-Path $PSScriptRoot Read-XunitReport.ps1) $report $exitCode
}

$pesterFiles = (Get-ChildItem -LiteralPath (Join-Path $repository tests Pester) -Filter *.Tests.ps1).Name -replace '\.Tests\.ps1$'

# Under Wine 8 the xunit runner can hang at a theory's second row, so the other storage tests run only when named.
if (-not $Name) { $Name = $pesterFiles + 'DiskTests' }
$files, $tests = $Name.Where({ $_ -in $pesterFiles }, 'Split')

$runtime = Get-Runtime win-x64
$environment = @{
    # Outside the checkout, because it holds a link to the root folder.
    WINEPREFIX = Join-Path ($env:XDG_CACHE_HOME ?? (Join-Path $HOME .cache)) UncertainPS wine
    WINEDEBUG = '-all'
    LC_ALL = 'C.UTF-8'
    DOTNET_ROOT_X64 = ConvertTo-WindowsPath (Join-Path $runtime.Folder dotnet)

    # .NET does not start under Wine with its code mapped twice.
    DOTNET_EnableWriteXorExecute = 0
    POWERSHELL_TELEMETRY_OPTOUT = 1
    POWERSHELL_UPDATECHECK = 'Off'
    PSModulePath = ''
    UNCERTAINPS_WINE = 1
    UNCERTAINPS_SHARE = '\\server\share'
}

if ($env:UNCERTAINPS_SAMPLES) { $environment.UNCERTAINPS_SAMPLES = ConvertTo-WindowsPath (Convert-Path -LiteralPath $env:UNCERTAINPS_SAMPLES) }
Initialize-Wine
Write-Host 'Windows x64, under Wine'
if ($files) { Test-Pester $files }
if ($tests) { Test-Xunit $tests }
