# Puts a new build's files in the place of the old build's: all of them, or none.
# A running shell may have the old ones mapped, so none is written over. Windows lets nobody delete a library that is
# loaded, or rename its folder, but the file itself may be moved. So they are moved aside one by one.
param([Parameter(Mandatory)] [string] $Source, [Parameter(Mandatory)] [string] $Destination)

$ErrorActionPreference = 'Stop'
$retired = "$Destination-retired"
$undo = [Collections.Generic.Stack[hashtable]]::new()

function Move-Content([string] $From, [string] $To) {
    foreach ($file in [IO.Directory]::GetFiles($From, '*', 'AllDirectories')) {
        $moved = Join-Path $To ([IO.Path]::GetRelativePath($From, $file))
        $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($moved))
        [IO.File]::Move($file, $moved)
        $undo.Push(@{ From = $moved; To = $file })
    }
}

try {
    $null = [IO.Directory]::CreateDirectory($Destination)
    Move-Content $Destination (Join-Path $retired ([IO.Path]::GetRandomFileName()))
    Move-Content $Source $Destination
}
catch {
    foreach ($move in $undo) { [IO.File]::Move($move.From, $move.To) }
    throw "The build in $Destination could not be replaced, and is left as it was. Close every PowerShell that has imported UncertainPS, and try again. $($_.Exception.GetBaseException().Message)"
}

# What is still loaded stays until a later build.
Remove-Item -LiteralPath $Source, $retired -Recurse -Force -ErrorAction Ignore
