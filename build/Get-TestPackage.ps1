# The folder of a package that the test project downloads without referencing it. It is restored if need be.
param([Parameter(Mandatory)] [string] $Name)

$ErrorActionPreference = 'Stop'
$project = Join-Path (Split-Path $PSScriptRoot) tests UncertainPS.Tests UncertainPS.Tests.csproj
$version = (Select-Xml -LiteralPath $project -XPath "//PackageDownload[@Include='$Name']").Node.Version.Trim('[]')

function Find-Folder {
    # Under Wine there is no dotnet to ask.
    $packages = $env:NUGET_PACKAGES ?? (dotnet msbuild $project -getProperty:NuGetPackageFolders)
    "$packages".Split(';') -ne '' | ForEach-Object { Join-Path $_ $Name.ToLowerInvariant() $version } | Where-Object { Test-Path -LiteralPath $_ } | Select-Object -First 1
}

(Find-Folder) ?? $(dotnet restore $project --verbosity quiet | Out-Host; Find-Folder) ?? $(throw "$Name $version could not be restored.")
