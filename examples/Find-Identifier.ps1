#Requires -Modules UncertainPS
<#
.SYNOPSIS
Lists the identifiers of some form in scanned pages, as they should read, with those that plain search would miss marked.

.EXAMPLE
./Find-Identifier.ps1 'INV-\d{6}' scans | Export-Csv invoices.csv
#>
param(
    [Parameter(Mandatory)] [string] $Form,

    [Parameter(Mandatory)] [string[]] $Scans,

    [double] $Threshold = 0.001
)

Find-UncertainSubstring $Form $Scans -Recurse -Syntax Regex -WholeWord -Threshold $Threshold |
    Select-Object Value, Probability, @{ Name = 'Misread'; Expression = { $_.Distance -gt 0 } }, BestGuess, Path, Page, Box
