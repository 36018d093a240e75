#Requires -Version 7.4
<#
.SYNOPSIS
Builds, installs, packs, tests or demonstrates UncertainPS. It needs only the .NET SDK.

.PARAMETER Task
Build puts the optimised module where UncertainPS.psd1 expects it.
Install builds, then copies the module to the current user's modules.
Package writes artifacts/UncertainPS.<version>.nupkg, for PSResourceGet.
Test builds with the analyzers, checks the formatting, and runs the xunit and Pester tests.
Format wraps and indents the C# with CSharpier.
Pester builds, then runs only the Pester tests.
Windows builds, then runs the Pester tests as Windows programs. It needs Linux x64 and Wine.
Arm builds, then runs the xunit tests of the kernels and of storage as an Arm64 program. It needs Linux and qemu-user.
Help builds, brings docs/help up to date with the cmdlets, and makes en-US from it. It needs Microsoft.PowerShell.PlatyPS.
Demo builds, then runs the main job on reads and a scanned letter that it makes.
Benchmark builds, then runs the benchmarks.

.PARAMETER Name
What to run, in place of the task's own choice: benchmarks, Pester files such as KilledWriter, or for Windows and Arm
parts of the names of xunit tests, such as DiskTests.

.PARAMETER IncludeWindows
Adds to Test a short pass under Wine, of the tests that meet what Windows does differently.

.PARAMETER PowerShell
Another pwsh executable to run the tests, as in: ./build.ps1 Pester -PowerShell /opt/powershell/7.4/pwsh
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Install', 'Package', 'Test', 'Format', 'Pester', 'Windows', 'Arm', 'Help', 'Demo', 'Benchmark')]
    [string] $Task = 'Build',

    [string[]] $Name = @(),

    [string] $PowerShell,

    [switch] $IncludeWindows
)

# This file keeps to the syntax of Windows PowerShell 5.1, so that all it reports is the version that is needed.
$ErrorActionPreference = 'Stop'
$artifacts = Join-Path $PSScriptRoot artifacts
$shortWindowsPass = 'Windows', 'KilledWriter', 'MainJob', 'Add-UncertainDocument', 'Export-UncertainIndex', 'Export-UncertainRead', 'InputGuard'

# pwsh -File hands over a list as one string.
$Name = @($Name -split ',' -ne '')

function Invoke-Dotnet {
    dotnet @args
    if ($LASTEXITCODE) { throw "dotnet $args failed with exit code $LASTEXITCODE." }
}

function Build-Module([string] $Output) {
    Invoke-Dotnet build (Join-Path $PSScriptRoot src/UncertainPS.Cmdlets) --configuration Release --output $Output --verbosity quiet @args
}

# A package runs on any machine, so it is built afresh as portable IL, apart from the build for this one.
function Build-Package {
    $folder = Join-Path $artifacts portable
    if (Test-Path -LiteralPath $folder) { Remove-Item -LiteralPath $folder -Recurse -Force }
    Build-Module (Join-Path $folder module) --artifacts-path $folder '-p:ContinuousIntegrationBuild=true'
    & (Join-Path $PSScriptRoot build/New-Package.ps1) (Join-Path $folder module) $artifacts
}

function Start-Dotnet {
    $start = [Diagnostics.ProcessStartInfo]::new('dotnet', [string[]]$args)
    $start.RedirectStandardOutput = $true
    $process = [Diagnostics.Process]::Start($start)
    @{ Process = $process; Output = $process.StandardOutput.ReadToEndAsync() }
}

# Shows its output, and gives its exit code.
function Wait-Dotnet($Run) {
    $Run.Process.WaitForExit()
    $Run.Output.Result | Out-Host
    $Run.Process.ExitCode
}

function Wait-Xunit($Runner, [string] $Report) {
    & (Join-Path $PSScriptRoot build/Read-XunitReport.ps1) $Report (Wait-Dotnet $Runner)
}

function Invoke-PesterSuite([string[]] $Files) {
    & (Join-Path $PSScriptRoot build/Test-Pester.ps1) $Files
}

function Test-Emulated([string] $Platform, [string[]] $Tests) {
    Invoke-Dotnet build (Join-Path $PSScriptRoot tests/UncertainPS.Tests) --configuration Release --verbosity quiet | Out-Host
    & (Join-Path $PSScriptRoot "build/Test-$Platform.ps1") $Tests
}

function Test-WindowsBriefly {
    if (Get-Command wine -ErrorAction Ignore) { return & (Join-Path $PSScriptRoot build/Test-Windows.ps1) $shortWindowsPass }
    Write-Warning 'Wine is not installed, so the Windows pass is skipped.'
    [pscustomobject]@{ Passed = 0; Failed = 0; Skipped = 1 }
}

function Complete-Test([object[]] $Runs) {
    $passed, $failed, $skipped = ($Runs | Measure-Object Passed, Failed, Skipped -Sum).Sum
    "$passed passed, $failed failed$(if ($skipped) { ", $skipped skipped" })"
    if ($failed -or -not $passed) { exit 1 }
}

# CSharpier is a local tool, which dotnet finds only from inside the repository.
function Invoke-Formatter([string] $Command) {
    Push-Location -LiteralPath $PSScriptRoot
    try {
        Invoke-Dotnet tool restore --verbosity quiet | Out-Null
        Invoke-Dotnet csharpier $Command src tests bench
    }
    finally { Pop-Location }
}

function Test-Project {
    $solution = Join-Path $PSScriptRoot UncertainPS.sln
    Invoke-Formatter check
    Invoke-Dotnet build $solution --configuration Release --verbosity quiet
    $report = Join-Path $artifacts xunit.xml
    if (Test-Path -LiteralPath $report) { Remove-Item -LiteralPath $report }

    # Pester keeps to one core, so the others run beside it. White space is CSharpier's, so dotnet format checks the rest.
    $format = Start-Dotnet format style $solution --verify-no-changes --no-restore
    $xunit = Start-Dotnet (Join-Path $artifacts bin/UncertainPS.Tests/release/UncertainPS.Tests.dll) '-noLogo' '-xml' $report
    $runs = (Invoke-PesterSuite), (Wait-Xunit $xunit $report)
    if (Wait-Dotnet $format) { throw 'The code style is off. Run dotnet format style.' }
    if ($IncludeWindows) { $runs += Test-WindowsBriefly }
    Complete-Test $runs
}

if ($PowerShell) {
    # Without this PowerShell's module path, which would lend the other its built-in modules.
    $modulePath, $env:PSModulePath = $env:PSModulePath, $null
    try { & $PowerShell -NoProfile -File $PSCommandPath $Task -Name "$($Name -join ',')," -IncludeWindows:$IncludeWindows } finally { $env:PSModulePath = $modulePath }
    exit $LASTEXITCODE
}

if ($Task -notin 'Package', 'Format') {
    Build-Module (Join-Path $artifacts il)
    & (Join-Path $PSScriptRoot build/Optimize-Module.ps1) (Join-Path $artifacts il) (Join-Path $artifacts module)
}

switch ($Task) {
    Install { & (Join-Path $PSScriptRoot build/Install-ForUser.ps1) (Join-Path $artifacts module) }
    Package { Build-Package }
    Test { Test-Project }
    Format { Invoke-Formatter format }
    Pester { "PowerShell $($PSVersionTable.PSVersion)"; Complete-Test (Invoke-PesterSuite $Name) }
    Windows { Complete-Test (Test-Emulated Windows $Name) }
    Arm { Complete-Test (Test-Emulated Arm $Name) }
    Help { & (Join-Path $PSScriptRoot build/Update-HelpPage.ps1); & (Join-Path $PSScriptRoot build/Export-Help.ps1) }
    Demo { Import-Module (Join-Path $PSScriptRoot UncertainPS.psd1); & (Join-Path $PSScriptRoot examples/Demo.ps1) -Folder (Join-Path $artifacts demo) }
    Benchmark { $env:UNCERTAINPS_POWERSHELL = Join-Path $PSHOME pwsh.dll; Invoke-Dotnet run --project (Join-Path $PSScriptRoot bench/UncertainPS.Benchmarks) --configuration Release '--' @Name }
}
