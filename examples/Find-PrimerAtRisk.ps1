#Requires -Modules UncertainPS
<#
.SYNOPSIS
Finds the primers that a VCF's variants put at risk, worst first. MaximumProbability is the share of the population that a primer still fits:
with no substitution, insertion or deletion under it. A primer that fits nowhere is listed too.

.EXAMPLE
./Find-PrimerAtRisk.ps1 primers.bed reference.fasta variants.vcf
#>
param(
    # A primer scheme as ARTIC writes it: BED, with the sequence in the seventh column.
    [Parameter(Mandatory)] [string] $Scheme,

    [Parameter(Mandatory)] [string] $Reference,

    [Parameter(Mandatory)] [string] $Variants,

    [double] $SafeShare = 0.95
)

Import-Csv -LiteralPath $Scheme -Delimiter "`t" -Header Chromosome, From, To, Name, Pool, Strand, Sequence |
    Measure-UncertainSubstring -Path $Reference -VariantPath $Variants -Syntax Iupac -BothStrands -Threshold 0 |
    Where-Object MaximumProbability -LT $SafeShare |
    Sort-Object MaximumProbability
