@{
    ModuleVersion        = '1.1.0'
    GUID                 = '6f0c2a57-3b1e-4d9a-9c47-8e5d21b7a3f4'
    Author               = 'The UncertainPS maintainers'
    CompanyName          = 'The UncertainPS maintainers'
    Copyright            = '(c) 2026 The UncertainPS maintainers. MIT licence.'
    Description          = 'Searches uncertain strings: text whose every position is a probability distribution, such as sequencer reads, OCR, transcripts and classifier output. Finds each place where a pattern is likely enough, by scan or through an index.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = @('Core')

    # ./build.ps1 Build puts these in place.
    RootModule           = 'artifacts/module/UncertainPS.Cmdlets.dll'
    RequiredAssemblies   = @('artifacts/module/UncertainPS.Engine.dll')
    FormatsToProcess     = @('artifacts/module/UncertainPS.Format.ps1xml')

    CmdletsToExport      = @(
        'Add-UncertainDocument'
        'ConvertTo-UncertainString'
        'Expand-UncertainString'
        'Export-UncertainIndex'
        'Export-UncertainRead'
        'Export-UncertainReport'
        'Export-UncertainString'
        'Find-UncertainSubstring'
        'Get-UncertainDocument'
        'Import-UncertainIndex'
        'Import-UncertainString'
        'Measure-UncertainSubstring'
        'New-UncertainIndex'
        'New-UncertainString'
        'Remove-UncertainDocument'
        'Test-UncertainIndex'
        'Update-UncertainIndex'
        'Watch-UncertainSubstring'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()

    PrivateData          = @{
        PSData = @{
            Tags = @(
                'Search', 'Probability', 'Index', 'Bioinformatics', 'FASTQ', 'OCR', 'hOCR', 'ALTO', 'Speech', 'Whisper'
                'PSEdition_Core', 'Linux', 'Windows', 'MacOS'
            )
            LicenseUri = 'https://opensource.org/license/mit'
            RequireLicenseAcceptance = $false
        }
    }
}
