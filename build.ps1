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
Help builds, brings docs/help up to date with the cmdlets, and makes en-US from it. It needs Microsoft.PowerShell.PlatyPS.
Demo builds, then runs the main job on reads that it makes.
Benchmark builds, then runs the benchmarks.

.PARAMETER Name
The benchmarks to run. By default, all.

.PARAMETER PowerShell
Another pwsh executable to run the tests, as in: ./build.ps1 Pester -PowerShell /opt/powershell/7.4/pwsh
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Install', 'Package', 'Test', 'Format', 'Pester', 'Help', 'Demo', 'Benchmark')]
    [string] $Task = 'Build',

    [string[]] $Name = @(),

    [string] $PowerShell
)

# This file keeps to the syntax of Windows PowerShell 5.1, so that all it reports is the version that is needed.
$ErrorActionPreference = 'Stop'
$artifacts = Join-Path $PSScriptRoot artifacts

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
    $exitCode = Wait-Dotnet $Runner
    $run = ([xml](Get-Content -LiteralPath $Report -Raw)).assemblies.assembly

    # A runner that died counts as a failure even if every test before that passed.
    [pscustomobject]@{ Passed = [int]$run.passed; Failed = [Math]::Max([int]$run.failed + [int]$run.errors, [int]($exitCode -ne 0)); Skipped = [int]$run.skipped }
}

function Invoke-PesterSuite {
    Import-Module (Join-Path (& (Join-Path $PSScriptRoot build/Get-TestPackage.ps1) Pester) tools/Pester.psd1)

    # Tests see the preferences that a user's session has.
    $ErrorActionPreference = 'Continue'
    $run = Invoke-Pester -Path (Join-Path $PSScriptRoot tests/Pester) -PassThru
    [pscustomobject]@{ Passed = $run.PassedCount; Failed = $run.FailedCount + $run.FailedContainersCount + $run.FailedBlocksCount; Skipped = $run.SkippedCount }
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
    Complete-Test $runs
}

if ($PowerShell) {
    # Without this PowerShell's module path, which would lend the other its built-in modules.
    $modulePath, $env:PSModulePath = $env:PSModulePath, $null
    try { & $PowerShell -NoProfile -File $PSCommandPath $Task } finally { $env:PSModulePath = $modulePath }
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
    Pester { "PowerShell $($PSVersionTable.PSVersion)"; Complete-Test (Invoke-PesterSuite) }
    Help { & (Join-Path $PSScriptRoot build/Update-HelpPage.ps1); & (Join-Path $PSScriptRoot build/Export-Help.ps1) }
    Demo { Import-Module (Join-Path $PSScriptRoot UncertainPS.psd1); & (Join-Path $PSScriptRoot examples/Demo.ps1) -Folder (Join-Path $artifacts demo) }
    Benchmark { $env:UNCERTAINPS_POWERSHELL = Join-Path $PSHOME pwsh.dll; Invoke-Dotnet run --project (Join-Path $PSScriptRoot bench/UncertainPS.Benchmarks) --configuration Release '--' @Name }
}
