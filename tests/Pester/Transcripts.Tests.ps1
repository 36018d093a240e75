BeforeAll {
    . $PSScriptRoot/Common.ps1
}

Describe 'Transcripts' {
    It 'reads <_> the same when ConvertTo-Json has saved it again' -ForEach @(
        'calls/azure_speech_batch.json', 'calls/azure_speech_fast.json', 'calls/google_speech.json'
        'calls/deepgram.json', 'calls/assemblyai.json', 'llm/openai_logprobs.json'
    ) {
        $original = Get-Sample $_
        $response = Get-Content $original -Raw | ConvertFrom-Json
        $deep = Join-Path $TestDrive deep.json
        $response | ConvertTo-Json -Depth 20 | Set-Content $deep -Encoding unicode
        $expected = (Import-UncertainString $original -WarningAction Ignore).ToString()

        $expected.Length | Should -BeGreaterThan 100
        (Import-UncertainString $deep -WarningAction Ignore).ToString() | Should -BeExactly $expected

        # At its default depth, ConvertTo-Json keeps the words of some responses and not of others.
        $shallow = New-TestFile shallow.json ($response | ConvertTo-Json -WarningAction Ignore)
        $outcome = try { "$(Import-UncertainString $shallow -ErrorAction Stop)" } catch { "$_" }
        $outcome -ceq $expected -or $outcome -like '*-Depth 20*' | Should -BeTrue -Because $outcome
    }

    It 'refuses a format that does not fit' {
        Get-ErrorId { Import-UncertainString (Get-Sample calls/assemblyai.json) -Format Whisper } | Should -HaveCount 1
    }
}
