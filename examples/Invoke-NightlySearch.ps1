#Requires -Modules UncertainPS
<#
.SYNOPSIS
A nightly runbook. It keeps an index in step with a folder, and appends to a table the names that it finds in the files that are new or changed.

.EXAMPLE
./Invoke-NightlySearch.ps1 scans.uidx scans names.txt hits.csv
#>
param(
    [Parameter(Mandatory)] [string] $Index,

    [Parameter(Mandatory)] [string] $Folder,

    # A pattern on each line.
    [Parameter(Mandatory)] [string] $Names,

    [Parameter(Mandatory)] [string] $Table
)

$fresh = Update-UncertainIndex $Index $Folder -Recurse | Where-Object Change -In Added, Changed
$hits = if ($fresh) { Find-UncertainSubstring -PatternPath $Names -LiteralPath $fresh.Path }
if ($hits) { $hits | Export-Csv -LiteralPath $Table -Append }
