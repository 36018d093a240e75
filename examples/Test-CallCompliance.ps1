#Requires -Modules UncertainPS
<#
.SYNOPSIS
Lists the calls in which a required notice was never given. Pauses such as "um" and one misheard word are forgiven.

.EXAMPLE
./Test-CallCompliance.ps1 'This call may be recorded.' calls
#>
param(
    [Parameter(Mandatory)] [string] $Notice,

    [Parameter(Mandatory)] [string[]] $Calls,

    # A word that the recogniser was sure of, and that is not the notice's, falls below this.
    [double] $Threshold = 0.001
)

Get-UncertainDocument $Notice $Calls -Recurse -Ignore Filler -Edit 1 -Threshold $Threshold -NotMatch |
    Select-Object DocumentId, Path
