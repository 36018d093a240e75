# Runs built xunit tests as an Arm64 program under QEMU, and counts them. QEMU keeps the memory ordering of its host.
param([string[]] $Name)

$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot Emulation.ps1)
$packages = 'qemu-user libc6-arm64-cross libstdc++6-arm64-cross'
$systemLibraries = '/usr/aarch64-linux-gnu'
Assert-Program qemu-aarch64 $packages
if (-not (Test-Path -LiteralPath "$systemLibraries/lib/libstdc++.so.6")) { throw "This needs Arm's C++ library: apt-get install $packages" }
if (-not $Name) { $Name = '.Simd.', 'EditFilterTests', 'FastqTests', 'PackingTests', '.Storage.' }

# xunit hashes with OpenSSL, which has no cross package. Arm's own is unpacked here, and the system's packages are left alone.
function Get-OpenSsl([string] $Folder) {
    $libraries = Join-Path $Folder usr lib aarch64-linux-gnu
    if (Test-Path -LiteralPath "$libraries/libssl.so.3") { return $libraries }

    $PSNativeCommandUseErrorActionPreference = $true
    $package = (dpkg-query --search '*/libssl.so.3' | Select-Object -First 1).Split(':')[0]
    $null = [IO.Directory]::CreateDirectory("$Folder/lists/partial")
    $settings = 'APT::Architecture=arm64', 'APT::Architectures=arm64', "Dir::State::Lists=$Folder/lists", "Dir::Cache=$Folder", 'Dir::State::status=/dev/null'
    $options = $settings | ForEach-Object { '-o', $_ }
    apt-get -qq @options update | Out-Host
    env --chdir $Folder apt-get -qq @options download $package | Out-Host
    dpkg-deb --extract (Get-ChildItem -LiteralPath $Folder -Filter *.deb)[0].FullName $Folder
    $libraries
}

$runtime = Get-Runtime linux-arm64
$environment = @{
    DOTNET_ROOT_ARM64 = Join-Path $runtime.Folder dotnet

    # The cross libraries have no ICU, and QEMU is slow to reserve a full-sized heap and to map code twice.
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = 1
    DOTNET_GCHeapHardLimit = '0x40000000'
    DOTNET_EnableWriteXorExecute = 0
}

Write-Host "Arm64, under $(qemu-aarch64 --version | Select-Object -First 1)"
$report = Clear-Report (Join-Path $runtime.Folder xunit.xml)
$emulator = 'qemu-aarch64', '-cpu', 'neoverse-n1', '-L', $systemLibraries, '-E', "LD_LIBRARY_PATH=$(Get-OpenSsl (Join-Path $runtime.Folder openssl))"
$exitCode = Invoke-Program $environment ($emulator + $runtime.Launcher + '-noLogo', '-xml', $report + (Get-XunitFilter $Name))
& (Join-Path $PSScriptRoot Read-XunitReport.ps1) $report $exitCode
