# Counts the tests of one xunit run. A runner that died counts as a failure even if every test before that passed.
param([Parameter(Mandatory)] [string] $Report, [Parameter(Mandatory)] [int] $ExitCode)

$ErrorActionPreference = 'Stop'
$run = if (Test-Path -LiteralPath $Report) { ([xml](Get-Content -LiteralPath $Report -Raw)).assemblies.assembly }
$isBroken = $ExitCode -ne 0 -or -not [int]$run.total
if (-not [int]$run.total) { Write-Warning 'The xunit runner ended early, or no test has such a name.' }
[pscustomobject]@{
    Passed = [int]$run.passed
    Failed = [Math]::Max([int]$run.failed + [int]$run.errors, [int]$isBroken)
    Skipped = [int]$run.skipped
}
