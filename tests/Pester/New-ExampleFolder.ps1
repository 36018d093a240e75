# Fills a folder with the small files that the examples in the help and the manual name.
param([Parameter(Mandatory)] [string] $Folder)

function Write-File([string] $Name, [string[]] $Lines) {
    $path = Join-Path $Folder $Name
    $null = [IO.Directory]::CreateDirectory((Split-Path $path))
    $stream = [IO.File]::Create($path)
    $writer = [IO.StreamWriter]::new($Name.EndsWith('.gz') ? [IO.Compression.GZipStream]::new($stream, [IO.Compression.CompressionMode]::Compress) : $stream)
    $writer.Write(($Lines -join "`n") + "`n")
    $writer.Dispose()
}

function Get-Hocr([string] $Text) {
    $left = 0
    $words = $Text.Split(' ') | ForEach-Object { "<span class='ocrx_word' title='bbox $left 0 $(($left += 50) - 10) 20; x_wconf 90'>$_</span>" }
    "<html><body><div class='ocr_page' title='bbox 0 0 900 20'><span class='ocr_line' title='bbox 0 0 900 20'>$words</span></div></body></html>"
}

function Get-Transcript([string] $Text) {
    $second = 0
    $words = $Text.Split(' ') | ForEach-Object { @{ word = " $_"; start = $second; end = ++$second; probability = 0.9 } }
    @{ text = $Text; segments = @(@{ start = 0; end = $second; text = $Text; words = $words }) } | ConvertTo-Json -Depth 5
}

# The second read has GATTACA with a doubtful base miscalled, and the third an adapter.
$reads = @(
    '@read1', 'ACGTCCGATTACAGGCTTACCA', '+', 'IIIIIIII5IIIIIIIIIIIII'
    '@read2', 'TGCACCGATCACAGGCTTACCA', '+', 'IIIIIIIII&IIIIIIIIIIII'
    '@read3', 'ACGTAGATCGGAAGAGCTT', '+', 'IIIIIIIIIIIIIIIIIII'
)
'reads.fastq', 'reads.fastq.gz', 'today.fastq.gz', 'reads/run7a.fastq.gz' | ForEach-Object { Write-File $_ $reads }
Write-File cut.fastq $reads[0..5]
Write-File barcodes.csv 'Name,Sequence', 'left,ACGT', 'right,TGCA'
Write-File R1.fastq.gz '@pair1/1', 'ACGTACGTGACGTTACCGGATCAGTCCA', '+', ('I' * 28), '@pair2/1', 'TTGGCCAATTGCAGGCATCGATCCGTAA', '+', ('I' * 28)
Write-File R2.fastq.gz '@pair1/2', 'GGAATTCCTGGACTGA', '+', ('I' * 16), '@pair2/2', 'CATGCATGTTACGGAT', '+', ('I' * 16)
Write-File SampleSheet.csv '[Header]', 'IEMFileVersion,4', '[Data]', 'Sample_ID,index,index2', 'liver,ACGTACGT,GGAATTCC', 'lung,TTGGCCAA,CATGCATG'
Write-File guides.csv 'id,sequence,gene', 'g1,GACGTTACCGGATCAGTCCA,GENEA', 'g2,TTGCAGGCATCGATCCGTAA,GENEB'
Write-File primers.fasta '>forward', GATTRCAGGC, '>reverse', TGGTAAGCYT
Write-File reference.fasta '>chr1', AACCGGTAGATTACA
Write-File calls.vcf '##fileformat=VCFv4.2', "#CHROM`tPOS`tID`tREF`tALT`tQUAL`tFILTER`tINFO", "chr1`t4`t.`tC`tT`t.`tPASS`tAF=0.3"

Write-File scans/page1.hocr (Get-Hocr 'Alice saw that the Dormouse was fast asleep')
Write-File scans/page2.hocr (Get-Hocr 'The Gryphon sat up and rubbed its eyes')
Write-File scans/page3.hocr (Get-Hocr 'Invoice INV-204517 is overdue')
Write-File letter.hocr (Get-Hocr 'We paid Meridian in May')
Write-File calls/first.json (Get-Transcript 'This call, um, may be recorded. How can I help?')
Write-File calls/second.json (Get-Transcript 'Please cancel my old account and send a refund.')
Write-File names.txt Dormouse, Gryphon
$null = [IO.Directory]::CreateDirectory((Join-Path $Folder review))

Write-File beats.csv 'time_s,N,A,V', '0.0,0.9,0.05,0.05', '0.8,0.8,0.1,0.1', '1.4,0.2,0.7,0.1', '2.1,0.1,0.1,0.8'
Write-File ward.csv 'bed,N,V', 'bed1,0.9,0.1', 'bed2,0.1,0.9', 'bed1,0.8,0.2', 'bed2,0.2,0.8', 'bed1,0.9,0.1', 'bed2,0.1,0.9'
Write-File events.csv 'time,badge,motion,door_forced', '10:00:00,0.9,0.1,0', '10:00:01,0,1,0', '10:00:02,0,0.2,0.8'
Write-File night.csv 'Epoch,WAKE,N2,N3', '1,0.8,0.1,0.1', '2,0.1,0.8,0.1', '3,0.1,0.6,0.3', '4,0.0,0.3,0.7', '5,0.7,0.2,0.1'
Write-File sleep.csv 'WAKE,N3', '0.9,0.1', '0.1,0.9', '0.1,0.9', '0.2,0.8', '0.1,0.9', '0.8,0.2'

(New-UncertainIndex -LiteralPath (Join-Path $Folder reads) -MinimumThreshold 0.01 -OutFile (Join-Path $Folder reads.uidx)).Dispose()
