# Copies built binaries, compiled ahead of time for this PowerShell so that its first call waits less for the JIT. Any other .NET falls back on their IL.
param([Parameter(Mandatory)] [string] $Binaries, [Parameter(Mandatory)] [string] $Destination)

$ErrorActionPreference = 'Stop'
$compiled = "$Binaries-compiled"
$log = dotnet publish (Join-Path $PSScriptRoot Precompile) --configuration Release --output $compiled --verbosity quiet `
    "-p:RuntimeMajor=$([Environment]::Version.Major)" "-p:RuntimeIdentifier=$([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier)" `
    "-p:ModuleFolder=$Binaries" "-p:PowerShellFolder=$PSHOME"
$succeeded = $LASTEXITCODE -eq 0
if (-not $succeeded) { Write-Warning "The module could not be precompiled. It works, but its first call is slower. $($log | Select-Object -First 1)" }

$staged = "$Binaries-staged"
if (Test-Path -LiteralPath $staged) { Remove-Item -LiteralPath $staged -Recurse -Force }
Copy-Item -LiteralPath $Binaries $staged -Recurse
Get-ChildItem -LiteralPath $staged -Filter *.dll -Recurse | Where-Object { $succeeded } |
    ForEach-Object { [IO.File]::Copy((Join-Path $compiled $_.Name), $_.FullName, $true) }
& (Join-Path $PSScriptRoot Move-Build.ps1) $staged $Destination
