#Requires -Modules UncertainPS
<#
.SYNOPSIS
Makes some sequencer reads and a scanned letter, and finds a primer and a name in them that plain search misses.
#>
param([Parameter(Mandatory)] [string] $Folder)

$ErrorActionPreference = 'Stop'
$primer = 'GATTACAGGCTTACCA'
$null = New-Item -ItemType Directory $Folder -Force
$reads = Join-Path $Folder reads.fastq
$random = [Random]::new(1)
function Get-Bases([int] $Count) { -join (1..$Count | ForEach-Object { 'ACGT'[$random.Next(4)] }) }

# Three reads hold the primer. In one of them the sequencer miscalled a base, and said that it was unsure.
$planted = @{ 17 = $primer, ('I' * 16); 120 = $primer, 'IIIIIIII5IIIIIII'; 333 = 'GATTACAGTCTTACCA', 'IIIIIIII&IIIIIII' }
1..500 | ForEach-Object {
    $bases, $qualities = $planted[$_] ?? ((Get-Bases 16), ('I' * 16))
    "@read$_", ((Get-Bases 20) + $bases + (Get-Bases 24)), '+', (('I' * 20) + $qualities + ('I' * 24))
} | Set-Content -LiteralPath $reads

"Plain search finds $primer in $(@(Select-String $primer -LiteralPath $reads).Count) reads. UncertainPS finds it in these:"
Find-UncertainSubstring $primer $reads -Threshold 0.01 | Sort-Object Probability -Descending | Out-String

'A saved index gives the same answer without reading the file again:'
$saved = Join-Path $Folder reads.uidx
New-UncertainIndex $reads -MinimumThreshold 0.01 | Export-UncertainIndex $saved
Get-UncertainDocument $primer -Index $saved -Threshold 0.01 | Out-String

# A line of a letter as Tesseract writes it. It read the i of one name as an l, and kept the i as its second choice.
$letter = Join-Path $Folder letter.hocr
function Get-Choices([string] $Letter, [bool] $InDoubt) {
    $choices = $InDoubt ? @(($Letter, 60), ('i', 40)) : @(, ($Letter, 99))
    $spans = $choices | ForEach-Object { "<span class='ocrx_cinfo' id='choice' title='x_confs $($_[1])'>$($_[0])</span>" }
    "<span class='ocrx_cinfo' title='x_conf $($choices[0][1])'>$Letter</span><span class='ocrx_cinfo' id='lstm_choices'>$(-join $spans)</span>"
}

$words = foreach ($word in -split 'We paid Meridian in May and Merldian again in June') {
    $letters = $word.ToCharArray() | ForEach-Object { Get-Choices $_ ($word -eq 'Merldian' -and $_ -eq 'l') }
    "<span class='ocrx_word'>$(-join $letters)</span>"
}
"<html><body><div class='ocr_page'><span class='ocr_line'>$words</span></div></body></html>" | Set-Content -LiteralPath $letter

'The letter names Meridian twice, and OCR misread one of them:'
Find-UncertainSubstring Meridian $letter | Out-String
