# Lays the module out as it is installed, in a folder that must not exist yet.
param([Parameter(Mandatory)] [string] $Binaries, [Parameter(Mandatory)] [string] $Destination)

$ErrorActionPreference = 'Stop'
$repository = Split-Path $PSScriptRoot
$null = New-Item -ItemType Directory -Path $Destination

function Copy-File([string] $From, [string] $Filter, [string] $To) {
    $folder = [IO.Directory]::CreateDirectory((Join-Path $Destination $To)).FullName
    Get-ChildItem -LiteralPath $From -Filter $Filter -File | ForEach-Object { $null = $_.CopyTo((Join-Path $folder $_.Name)) }
}

Copy-File $Binaries *.dll .
Copy-File $Binaries *.ps1xml .
Copy-File (Join-Path $Binaries libraries) *.dll libraries
'LICENSE', 'THIRD-PARTY-NOTICES.md', 'README.md', 'ARCHITECTURE.md' | ForEach-Object { Copy-File $repository $_ . }
'en-US', 'docs', 'docs/formats', 'docs/images', 'examples' | ForEach-Object { Copy-File (Join-Path $repository $_) * $_ }

# In a checkout the manifest points into the build's folder. Here the binaries are beside it.
$manifest = Get-Content -LiteralPath (Join-Path $repository UncertainPS.psd1)
$manifest.Replace('artifacts/module/', '') -notmatch '^\s*#' | Set-Content -LiteralPath (Join-Path $Destination UncertainPS.psd1)
