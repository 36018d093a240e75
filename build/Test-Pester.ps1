# Runs Pester files, by default all, and counts their tests. -Report saves the counts for another process to read.
param([string[]] $Name, [string] $Report)

$ErrorActionPreference = 'Stop'
Import-Module (Join-Path (& (Join-Path $PSScriptRoot Get-TestPackage.ps1) Pester) tools/Pester.psd1)
$folder = Join-Path (Split-Path $PSScriptRoot) tests Pester
$paths = $Name ? (Convert-Path -LiteralPath ($Name -split ',').ForEach{ Join-Path $folder "$_.Tests.ps1" }) : $folder

# Tests see the preferences that a user's session has.
$ErrorActionPreference = 'Continue'
$run = Invoke-Pester -Path $paths -PassThru
$counts = [pscustomobject]@{
    Passed = $run.PassedCount
    Failed = $run.FailedCount + $run.FailedContainersCount + $run.FailedBlocksCount
    Skipped = $run.SkippedCount
}

if ($Report) { $counts | Export-Clixml -LiteralPath $Report } else { $counts }
