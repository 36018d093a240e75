# What Test-Windows.ps1 and Test-Arm.ps1 share. Dot-source this file.
$repository = Split-Path $PSScriptRoot
$artifacts = Join-Path $repository artifacts

function Assert-Program([string] $Name, [string] $Packages) {
    if (-not $IsLinux -or -not (Get-Command $Name -CommandType Application -ErrorAction Ignore)) {
        throw "This needs Linux and $Name. On Debian or Ubuntu: apt-get install $Packages"
    }
}

# Fetches .NET for a platform. Gives its folder, and a program of that platform that runs the built xunit tests.
function Get-Runtime([string] $Platform) {
    $folder = Join-Path $artifacts $Platform
    $launcher = Join-Path $artifacts bin UncertainPS.Tests release "UncertainPS.Tests.$Platform.exe"
    dotnet msbuild (Join-Path $PSScriptRoot Runtime) -restore -target:LayOut -verbosity:quiet `
        "-p:RuntimeIdentifier=$Platform" "-p:Destination=$folder" "-p:Launcher=$launcher" | Out-Host
    if ($LASTEXITCODE) { throw ".NET for $Platform could not be fetched." }
    @{ Folder = $folder; Launcher = $launcher }
}

# Runs a program with more variables in its environment and nothing to read. Shows its output, and gives its exit code.
function Invoke-Program([hashtable] $Environment, [string[]] $Command) {
    $settings = $Environment.GetEnumerator() | ForEach-Object { "$($_.Key)=$($_.Value)" }
    '' | env @settings @Command | Out-Host
    $LASTEXITCODE
}

function Get-XunitFilter([string[]] $Name) {
    $Name | ForEach-Object { '-method', "*$_*" }
}

# So that an earlier run's report is never taken for this one's.
function Clear-Report([string] $Path) {
    [IO.File]::Delete($Path)
    $Path
}
