#Requires -Modules UncertainPS
<#
.SYNOPSIS
Sorts reads by the barcode that they start with. It writes a FASTQ file for each barcode, and outputs the counts.

.EXAMPLE
./Split-ReadsByBarcode.ps1 run1/*.fastq.gz barcodes.csv sorted
#>
param(
    [Parameter(Mandatory)] [string[]] $Reads,

    # FASTA, a table such as name,barcode, or an Illumina sample sheet.
    [Parameter(Mandatory)] [string] $Barcodes,

    [Parameter(Mandatory)] [string] $Destination,

    [double] $Threshold = 0.01
)

Export-UncertainRead -PatternPath $Barcodes -Path $Reads -Threshold $Threshold -MaximumStart 1 -OutFile "$Destination/{Name}.fastq"
