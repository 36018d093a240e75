#Requires -Modules UncertainPS
<#
.SYNOPSIS
Writes the products that a pair of primers would amplify as BED. The last three bases of each primer must match.
Products of more than 1,000 bases are not found, since no match is longer.

.EXAMPLE
./Invoke-InSilicoPcr.ps1 AACAAACCAACCAACTTTCGATCTC CTTCTACTAAGCCACAAGTGCCA genome.fasta products.bed
#>
param(
    [Parameter(Mandatory)] [string] $Forward,

    [Parameter(Mandatory)] [string] $Reverse,

    [Parameter(Mandatory)] [string[]] $Genome,

    [Parameter(Mandatory)] [string] $OutFile,

    # In both primers together.
    [int] $Mismatch = 2
)

$complement = -join $Reverse.ToUpper()[-1..-$Reverse.Length].ForEach{ 'TGCAAYRSWMKVHDBNN'['ACGTURYSWKMBDHVNI'.IndexOf($_)] }
$product = ($Forward -replace '...$', '<$0>') + 'N{0,}' + ($complement -replace '^...', '<$0>')

# BED counts from 0, and its score runs to 1000.
$lines = Find-UncertainSubstring $product $Genome -Syntax Iupac -BothStrands -Mismatch $Mismatch |
    ForEach-Object { $_.DocumentId, ($_.Start - 1), $_.End, "edits=$($_.Distance)", [int](1000 * $_.Probability), $_.Strand -join "`t" }
Set-Content -LiteralPath $OutFile -Value @($lines)
