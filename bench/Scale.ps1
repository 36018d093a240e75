#Requires -Version 7.4
<#
.SYNOPSIS
Measures memory, and the cost of opening and changing an index, on large input that it makes itself.

.DESCRIPTION
Each figure comes from a fresh process. At full size this needs about 10 GB in the temporary folder.
Build the module first: ./build.ps1 Build. The script fails if a row's answer is wrong, or it takes more room than it may.

.PARAMETER Scale
The size of the input. 1 is a 1 GB FASTQ and a FASTA record of 250 million bases; 0.02 is a quick try.
#>
[CmdletBinding()]
param(
    [ValidateRange(0.01, 100)]
    [double] $Scale = 1
)

$ErrorActionPreference = 'Stop'
$manifest = Join-Path (Split-Path $PSScriptRoot) UncertainPS.psd1
$pattern = 'GATTACAGATTACACATTAGGATC'

Add-Type -TypeDefinition @'
using System;
using System.IO;

public static class ScaleData
{
    // Reads of 150 bases whose quality falls towards the end. Every thousandth begins with the pattern. Returns how many do.
    public static int Reads(string path, long bytes, string prefix, string pattern)
    {
        var random = new Random(prefix.Length);
        using var file = new StreamWriter(path, false, System.Text.Encoding.ASCII, 1 << 20) { NewLine = "\n" };
        char[] bases = new char[150], qualities = new char[150];
        int read = 0;
        for (long written = 0; written < bytes; read++)
        {
            for (int i = 0; i < bases.Length; i++)
            {
                int draw = random.Next();
                bases[i] = read % 1000 == 0 && i < pattern.Length ? pattern[i] : "ACGT"[draw & 3];
                qualities[i] = (char)(33 + (i >= pattern.Length && (draw >> 2) % 2000 < i ? 2 + (draw >> 16) % 14 : 30 + (draw >> 16) % 11));
            }

            string name = "@" + prefix + read;
            file.WriteLine(name);
            file.WriteLine(bases);
            file.WriteLine('+');
            file.WriteLine(qualities);
            written += name.Length + 305;
        }

        return (read + 999) / 1000;
    }

    // One record with an ambiguity code every 500 bases. Every ten thousandth line begins with the pattern. Returns how many do.
    public static int Genome(string path, long length, string pattern)
    {
        var random = new Random(1);
        using var file = new StreamWriter(path, false, System.Text.Encoding.ASCII, 1 << 20) { NewLine = "\n" };
        file.WriteLine(">chr1");
        char[] bases = new char[80];
        int line = 0;
        for (; line * 80L < length; line++)
        {
            for (int i = 0; i < bases.Length; i++)
            {
                int draw = random.Next();
                bases[i] = line % 10000 == 0 && i < pattern.Length ? pattern[i] : ((draw >> 2) % 500 == 0 ? "RYKM" : "ACGT")[draw & 3];
            }

            file.WriteLine(bases);
        }

        return (line + 9999) / 10000;
    }
}
'@

# Runs in the fresh process. A small run of everything comes first, so that loading and compiling the module is not counted.
$harness = {
    param($Manifest, $Data, $Work)
    $ErrorActionPreference = 'Stop'
    Import-Module $Manifest
    $warm = "$($Data.Small).uidx"
    (New-UncertainIndex $Data.Small -OutFile $warm).Dispose()
    Add-UncertainDocument $warm $Data.Small
    Remove-UncertainDocument $warm small0
    $null = Measure-UncertainSubstring $Data.Pattern $warm, $Data.Small

    # The bytes that the process has read, and the pages of the index that it has mapped in. Only Linux tells.
    function Get-BytesRead {
        if (-not $IsLinux) { return [double]::NaN }
        $read = [long]([IO.File]::ReadAllText('/proc/self/io') -replace '(?s)^rchar: (\d+).*', '$1')
        $maps = [IO.File]::ReadAllText('/proc/self/smaps')
        $script:ownReads += $maps.Length
        $read - ($script:ownReads - $maps.Length) + 1KB * [long][regex]::Match($maps, "(?s)$([regex]::Escape($Data.Index))\n.*?Rss:\s+(\d+)").Groups[1].Value
    }

    $null = Get-BytesRead
    $action = [scriptblock]::Create($Work)

    # Memory that the warm-up left free would hide the growth, and its peak would pass for the work's.
    [GC]::Collect(2, 'Aggressive', $true, $true)
    if ($IsLinux) { [IO.File]::AppendAllText('/proc/self/clear_refs', '5') }
    $process = [Diagnostics.Process]::GetCurrentProcess()
    $memory, $cpu = $process.WorkingSet64, $process.TotalProcessorTime
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $result = & $action
    $clock.Stop()
    $process.Refresh()
    @{ Result = $result; Seconds = $clock.Elapsed.TotalSeconds; Cpu = ($process.TotalProcessorTime - $cpu).TotalSeconds; Growth = $process.PeakWorkingSet64 - $memory }
}

function Invoke-Fresh([scriptblock] $Work, [long] $Heap) {
    $previous = $env:DOTNET_GCHeapHardLimit
    try {
        if ($Heap) { $env:DOTNET_GCHeapHardLimit = '0x{0:X}' -f $Heap }
        $shell = Start-Job $harness -ArgumentList $manifest, $data, $Work.ToString()
        Receive-Job $shell -Wait -AutoRemoveJob
    }
    finally {
        $env:DOTNET_GCHeapHardLimit = $previous
    }
}

function New-Row([string] $Measure, [hashtable] $Run, [string] $Figure, [bool] $Met) {
    [pscustomobject]@{ Measure = $Measure; Seconds = '{0:G3}' -f $Run.Seconds; Cpu = '{0:G3}' -f $Run.Cpu; Met = $Met; Figure = $Figure }
}

function Format-Size([double] $Bytes) { $Bytes -lt 1MB ? '{0:N0} KB' -f ($Bytes / 1KB) : '{0:N0} MB' -f ($Bytes / 1MB) }

function Measure-Scale {
    $size = [long](1GB * $Scale)
    $inReads = [ScaleData]::Reads($data.Reads, $size, 'read', $pattern)
    $inGenome = [ScaleData]::Genome($data.Genome, 250e6 * $Scale, $pattern)
    $inMore = [ScaleData]::Reads($data.More, $size / 1000, 'further', $pattern)
    $null = [ScaleData]::Reads($data.Small, 200KB, 'small', $pattern)

    $run = Invoke-Fresh -Heap 256MB { (Measure-UncertainSubstring $Data.Pattern $Data.Reads).Count }
    New-Row "Scan a $(Format-Size $size) FASTQ in a 256 MB heap" $run "$($run.Result) matches; the process grew by $(Format-Size $run.Growth)" ($run.Result -eq $inReads)
    $run = Invoke-Fresh -Heap 256MB { (Measure-UncertainSubstring $Data.Pattern $Data.Genome).Count }
    New-Row "Scan a record of $(250 * $Scale) million bases in a 256 MB heap" $run "$($run.Result) matches; the process grew by $(Format-Size $run.Growth)" ($run.Result -eq $inGenome)
    Remove-Item -LiteralPath $data.Genome

    $data.Limit = [Math]::Max(16MB, [long]($size / 10))
    $build = Invoke-Fresh { New-UncertainIndex $Data.Reads -OutFile $Data.Index -MemoryLimit $Data.Limit | ForEach-Object SegmentCount }
    $built = (Get-Item -LiteralPath $data.Index).Length
    New-Row "Index the FASTQ with -MemoryLimit $(Format-Size $data.Limit)" $build "the process grew by $(Format-Size $build.Growth); $(Format-Size $built) in $($build.Result) segments" ($build.Growth -le $data.Limit)

    $run = Invoke-Fresh { $null = Import-UncertainIndex $Data.Index }
    $read = (Invoke-Fresh { $before = Get-BytesRead; $script:index = Import-UncertainIndex $Data.Index; (Get-BytesRead) - $before }).Result
    New-Row 'Open it' $run ($IsLinux ? "$(Format-Size $read) read or mapped in" : 'only Linux counts the bytes') (-not $IsLinux -or $read -lt 4MB)

    foreach ($change in @(
            @{ Name = 'Add a file a thousandth of its size'; Work = { Add-UncertainDocument $Data.Index $Data.More } }
            @{ Name = 'Add that file again'; Work = { Add-UncertainDocument $Data.Index $Data.More } }
            @{ Name = 'Remove one read by id'; Work = { Remove-UncertainDocument $Data.Index read1000 } }
        )) {
        $before = (Get-Item -LiteralPath $data.Index).Length
        $run = Invoke-Fresh $change.Work
        $grown = (Get-Item -LiteralPath $data.Index).Length - $before
        New-Row $change.Name $run ('1/{0:N0} of the build''s CPU time; {1} appended' -f ($build.Cpu / [Math]::Max($run.Cpu, 0.001)), (Format-Size $grown)) ($grown -lt $built / 200)
    }

    $run = Invoke-Fresh { (Measure-UncertainSubstring $Data.Pattern $Data.Index).Count }
    New-Row 'Search it once' $run "$($run.Result) matches" ($run.Result -eq $inReads + $inMore - 1)
    $run = Invoke-Fresh { Test-UncertainIndex $Data.Index }
    New-Row 'Test every byte' $run ($run.Result ? 'sound' : 'damaged') $run.Result

    $data.Limit = 16 * $size
    $run = Invoke-Fresh { try { New-UncertainIndex $Data.Reads -MinimumThreshold 0.001 -Horizon 0 -MemoryLimit $Data.Limit } catch { "$($_.FullyQualifiedErrorId.Split(',')[0]): $_" } }
    New-Row 'Refuse an index that cannot fit' $run "the process grew by $(Format-Size $run.Growth). $($run.Result)" ($run.Result -like 'IndexTooLarge*would fit with*' -and $run.Cpu -lt 10)
}

$folder = [IO.Directory]::CreateTempSubdirectory('uncertainps-scale-').FullName
$data = @{ Pattern = $pattern }
@{ Reads = 'reads.fq'; More = 'more.fq'; Small = 'small.fq'; Genome = 'genome.fa'; Index = 'reads.uidx' }.GetEnumerator() | ForEach-Object { $data[$_.Key] = Join-Path $folder $_.Value }
try {
    Measure-Scale | Tee-Object -Variable rows | Format-Table -Wrap @{ Expression = 'Measure'; Width = 54 }, @{ Expression = 'Seconds'; Width = 8 }, @{ Expression = 'Cpu'; Width = 8 }, @{ Expression = 'Met'; Width = 5 }, Figure | Out-String -Width 160 -Stream
}
finally {
    Remove-Item -LiteralPath $folder -Recurse -Force
}

if ($rows.Met -contains $false) { exit 1 }
