<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Add-UncertainDocument</command:name>
      <maml:description>
        <maml:para>Adds documents to a saved index, or brings a changed file up to date.</maml:para>
      </maml:description>
      <command:verb>Add</command:verb>
      <command:noun>UncertainDocument</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Indexes more documents with the index's own settings, and appends them. The cost is about that of what is added, whatever the size of the index.

Adding a file again replaces the documents that came from that path. Uncertain strings, and the documents of another index, replace nothing.

One command is one change: searches see all of it or none, and do not wait for it.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Add-UncertainDocument</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Index</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MemoryLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSec</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PipelineInput</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">UncertainFormat</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.UncertainFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>QualityEncoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">QualityEncoding</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.QualityEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceAlphabet</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.SequenceAlphabet</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VariantPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FrequencyField</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FrequencyField</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.FrequencyField</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Symbol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PositionProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProbabilityProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DocumentProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LabelProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalMark</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>Says whether the letters of a FASTA file or an alignment are bases (Dna, which includes RNA) or amino acids (Protein). That decides what an ambiguity code such as N stands for. By default the letters decide.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.SequenceAlphabet</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.SequenceAlphabet</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before anything is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalMark</maml:name>
        <maml:description>
          <maml:para>The decimal mark of a table, for numbers such as 1,200 that could be read either way. By default it is the mark that the other cells use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between the cells of a table file. By default a sep= line says, or else it is a tab, semicolon, bar, comma or blanks, whichever fits.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DocumentProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that says which document a row is in, such as a patient or a recording. Its values become the ids. By default the table is one document.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of text files that have no byte order mark and are not UTF-8. Give a name such as latin1 or windows-1252, a code page, or an Encoding object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the files. By default each file's content decides, and a file that cannot be told is an error. See about_UncertainPS_Formats.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.UncertainFormat</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainFormat</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FrequencyField</maml:name>
        <maml:description>
          <maml:para>Where the files of -VariantPath have their frequencies: AF, AC (with AN), AD (the share of the reads) or GT. Auto takes the first of these that a line has. Use AD for a pool or a tumour that was called as one diploid.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.FrequencyField</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.FrequencyField</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Index</maml:name>
        <maml:description>
          <maml:para>The saved index to change: its path, or the open index. An open index that is given here shows the change too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Uncertain strings to read, such as those of New-UncertainString, ConvertTo-UncertainString or Import-UncertainString.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LabelProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that names each position, such as an epoch or a frame. A match gives that of its first position as Label. By default it is the position's column, or else a first column whose values all differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MemoryLimit</maml:name>
        <maml:description>
          <maml:para>The most memory that the work may add to the PowerShell process, such as 2GB. The least is 16MB. A lower limit cuts a dense index into more segments, and each search looks in all of them. A sampled index that goes to a file uses temporary files instead.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>What the machine has free</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Returns the saved index, open. By default there is no output.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to read. Wildcards are allowed in text, and a file object is taken literally. A file may be compressed, or be a saved index.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>PipelineInput</maml:name>
        <maml:description>
          <maml:para>Takes what is piped in and tells its kind by its type, as INPUTS describes. You need never name this parameter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PositionProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the position in a long table, which has a row for each symbol at each position. Rows may come in any order. Given alone, it sorts a wide table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProbabilityProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the probability in a long table. Columns called position, symbol and probability are found without being named.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>QualityEncoding</maml:name>
        <maml:description>
          <maml:para>How FASTQ files spell their qualities. The default, Phred33, is that of every current instrument. Phred64 is Illumina 1.3 to 1.7, and Solexa is older. None ignores the qualities, in SAM and BAM too, and takes every base as certain. It is never guessed, but a file that looks like another encoding gets a warning.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.QualityEncoding</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.QualityEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>Phred33</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too. A wildcard such as scans/*.hocr then matches files at any depth.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Symbol</maml:name>
        <maml:description>
          <maml:para>The columns that hold the probabilities in a wide table, which has a row for each position and a column for each symbol. For a table with no header, name every column in order.</maml:para>
          <maml:para>By default they are the columns that sum to 1. A shared affix that means probability is removed, so p_N2 is the symbol N2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the symbol in a long table. If no column gives the position, each row is one; if none gives the probability, the symbol is certain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads that build at once. Fewer are used if -MemoryLimit is too low for them all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The number of cores, up to 8</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSec</maml:name>
        <maml:description>
          <maml:para>How many seconds to wait while another command writes the same index, before the error IndexBusy.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>300</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that gives each position's time, or two columns for its start and end. A time is in seconds, h:mm:ss, or an ISO 8601 date. Matches then have StartTime and EndTime, in seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>VariantPath</maml:name>
        <maml:description>
          <maml:para>VCF files to lay over FASTA sequences. Each allele gets its frequency and the reference the rest, so a pattern across an insertion or a deletion loses that share. A match's Label names the variants under it. Variants that failed a filter are skipped, with a warning that counts them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files or folders to add, as from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Uncertain strings to add.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An index whose documents to add. Without -Index, it is the saved index to change.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths to add.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>If a file cannot be read, nothing from it is added, and its earlier documents stay.

A file is read with this command's options alone, such as -Format or -Symbol. Update-UncertainIndex reuses those that it was indexed with.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Add a file ---------</maml:title>
        <dev:code>Add-UncertainDocument reads.uidx today.fastq.gz -PassThru</dev:code>
        <dev:remarks>
          <maml:para>The result shows the new number of documents.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Add whatever changed in the last day ---------</maml:title>
        <dev:code>Get-ChildItem reads/ -File |
    Where-Object LastWriteTime -GT (Get-Date).AddDays(-1) |
    Add-UncertainDocument reads.uidx</dev:code>
        <dev:remarks>
          <maml:para>New files are added, and those that the index already holds are replaced.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Update-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Remove-UncertainDocument</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS_Index</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-UncertainString</command:name>
      <maml:description>
        <maml:para>Turns rows of probabilities into uncertain strings.</maml:para>
      </maml:description>
      <command:verb>ConvertTo</command:verb>
      <command:noun>UncertainString</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Makes uncertain strings of tokens from a table in the pipeline, such as a classifier's output.

A wide table has a row for each position and a column for each symbol. A long table has a row for each symbol at each position. A table that is in a file can also be searched directly, with the same options.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-UncertainString</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Id</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Symbol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PositionProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProbabilityProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DocumentProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LabelProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalMark</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalMark</maml:name>
        <maml:description>
          <maml:para>The decimal mark of a table, for numbers such as 1,200 that could be read either way. By default it is the mark that the other cells use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DocumentProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that says which document a row is in, such as a patient or a recording. Its values become the ids. By default the table is one document.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>The string's id. It cannot be used with -DocumentProperty.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>table</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The rows: objects, hashtables, data rows, or arrays of numbers whose items -Symbol names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LabelProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that names each position, such as an epoch or a frame. A match gives that of its first position as Label. By default it is the position's column, or else a first column whose values all differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PositionProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the position in a long table, which has a row for each symbol at each position. Rows may come in any order. Given alone, it sorts a wide table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProbabilityProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the probability in a long table. Columns called position, symbol and probability are found without being named.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Symbol</maml:name>
        <maml:description>
          <maml:para>The columns that hold the probabilities in a wide table, which has a row for each position and a column for each symbol. For a table with no header, name every column in order.</maml:para>
          <maml:para>By default they are the columns that sum to 1. A shared affix that means probability is removed, so p_N2 is the symbol N2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the symbol in a long table. If no column gives the position, each row is one; if none gives the probability, the symbol is certain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that gives each position's time, or two columns for its start and end. A time is in seconds, h:mm:ss, or an ISO 8601 date. Matches then have StartTime and EndTime, in seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The rows of the table.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One, or one for each value of -DocumentProperty. Its properties are Id, Length, Path and BestGuess, the likeliest symbol of each position. ToString() gives its notation.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A row that cannot be read is an error, and no string is made, since leaving it out would join positions that are not neighbours.

Import-Csv refuses columns whose names differ only in case. Give such a file to Import-UncertainString instead.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Convert a wide table ---------</maml:title>
        <dev:code>Import-Csv beats.csv |
    ConvertTo-UncertainString -Symbol N, A, V -TimeProperty time_s |
    Find-UncertainSubstring NNAV</dev:code>
        <dev:remarks>
          <maml:para>The columns N, A and V hold each heartbeat's probabilities. The matches have StartTime and EndTime.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Convert a long table ---------</maml:title>
        <dev:code>$rows = 'step,event,score', '1,open,0.75', '1,knock,0.25', '2,close,1' | ConvertFrom-Csv
$door = $rows | ConvertTo-UncertainString -PositionProperty step -SymbolProperty event -ProbabilityProperty score
$door.BestGuess

open close</dev:code>
        <dev:remarks>
          <maml:para>Rows with the same step are one position.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Convert arrays of counts ---------</maml:title>
        <dev:code>(8, 2), (1, 9) | ConvertTo-UncertainString -Symbol quiet, alarm -Normalize -Id sensor</dev:code>
        <dev:remarks>
          <maml:para>-Symbol names the items of each array, and -Normalize turns the counts into probabilities.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS_Formats</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Expand-UncertainString</command:name>
      <maml:description>
        <maml:para>Lists the plain texts that an uncertain string may be, likeliest first.</maml:para>
      </maml:description>
      <command:verb>Expand</command:verb>
      <command:noun>UncertainString</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns the possible worlds of a string, or of a stretch of it: each plain text that it may be, with its probability.

Their number multiplies with each uncertain position. They are made one at a time, so bound them with -Top, -Threshold, -Length or Select-Object -First.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Expand-UncertainString</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Start</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Threshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Top</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Maximal</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Uncertain strings, or their notation.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The number of positions in the stretch. By default it runs to the end of the string. A stretch that passes the end is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Maximal</maml:name>
        <maml:description>
          <maml:para>Lists the maximal factors at -Start instead: the texts from there that meet -Threshold, and that no longer text which meets it begins with.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Start</maml:name>
        <maml:description>
          <maml:para>The first position of the stretch, from 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Threshold</maml:name>
        <maml:description>
          <maml:para>The least probability of a text that is listed, from 0 to 1. A tie counts.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0, or 0.1 with -Maximal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Top</maml:name>
        <maml:description>
          <maml:para>Lists only this many of the likeliest texts for each string.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The strings to expand.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Notation.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainWorld</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Its properties are Text, Probability, LogProbability (the natural logarithm), DocumentId, Start and End. Tokens in Text are joined by spaces.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The probability of a very long text can be too small for a double. LogProbability stays right.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: List every reading ---------</maml:title>
        <dev:code>Expand-UncertainString '[c:0.8,b:0.2][a:0.6,o:0.4]t' | Format-Table Text, Probability

Text Probability
---- -----------
cat         0.48
cot         0.32
bat         0.12
bot         0.08</dev:code>
        <dev:remarks>
          <maml:para>Notation can be given in place of a string.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See the likeliest readings of part of a read ---------</maml:title>
        <dev:code>Import-UncertainString reads.fastq.gz |
    Select-Object -First 1 |
    Expand-UncertainString -Start 5 -Length 8 -Top 3</dev:code>
        <dev:remarks>
          <maml:para>These are the three best readings of positions 5 to 12.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: List the maximal factors ---------</maml:title>
        <dev:code>(Expand-UncertainString '[c:0.8,b:0.2][a:0.6,o:0.4]t' -Maximal -Threshold 0.15).Text

cat
cot
b</dev:code>
        <dev:remarks>
          <maml:para>b meets the threshold, and neither ba nor bo does.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-UncertainIndex</command:name>
      <maml:description>
        <maml:para>Saves an index as one file.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>UncertainIndex</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Writes an index, with its documents, to a file that can be searched without its sources. The file holds the old index or the new one, whole, even if the command is stopped or the disk fills.

For data that may not fit in memory, use New-UncertainIndex -OutFile instead.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-UncertainIndex</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath, PSPath, LP">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="InputObject">
          <maml:name>Index</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSec</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before anything is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="InputObject">
        <maml:name>Index</maml:name>
        <maml:description>
          <maml:para>The index to save, or the path of a saved one to copy.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error if the file exists. By default it is replaced, once the new one is complete.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Returns the saved index, open. By default there is no output.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath, PSPath, LP">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. Its folder must exist. No character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSec</maml:name>
        <maml:description>
          <maml:para>How many seconds to wait while another command writes the same index, before the error IndexBusy.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>300</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One index.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The file of a saved index.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A file holds one index. To join several, pipe them to New-UncertainIndex.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Build, save and search ---------</maml:title>
        <dev:code>New-UncertainIndex scans/*.hocr | Export-UncertainIndex scans.uidx
Find-UncertainSubstring Dormouse -Index scans.uidx</dev:code>
        <dev:remarks>
          <maml:para>Any later session can search the file by its path.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Copy a saved index ---------</maml:title>
        <dev:code>Export-UncertainIndex backup.uidx -Index reads.uidx -NoClobber</dev:code>
        <dev:remarks>
          <maml:para>The copy is consistent even if another command is changing the original.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS_Index</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-UncertainRead</command:name>
      <maml:description>
        <maml:para>Writes the reads that match as FASTQ or FASTA, or sorts all reads into a file for each pattern.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>UncertainRead</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Searches as Find-UncertainSubstring does, and writes each read that has a match, byte for byte and in its order. The reads of SAM and BAM are written as FASTQ.

With {Name} in -OutFile, each read goes to the file of its best pattern: the likeliest, and then the one with the least Distance. Ties go to ambiguous and the rest to unmatched, so every read is written once.

A pair stays together, and matches if either mate does. If the patterns have a second column, such as index2 in a sample sheet, that one is sought in the second mate, and the two probabilities multiply.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-UncertainRead</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MatePath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interleaved</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Trim</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Start</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">End</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ReadTrim</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.ReadTrim</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotMatch</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Threshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Syntax</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">PatternSyntax</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.PatternSyntax</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mismatch</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Edit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ignore</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IgnoredText</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.IgnoredText</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumOverlap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NearEnd</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Circular</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BothStrands</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BestPerDocument</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumStart</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Index</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PipelineInput</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">UncertainFormat</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.UncertainFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>QualityEncoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">QualityEncoding</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.QualityEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceAlphabet</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.SequenceAlphabet</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VariantPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FrequencyField</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FrequencyField</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.FrequencyField</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Symbol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PositionProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProbabilityProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DocumentProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LabelProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalMark</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>Says whether the letters of a FASTA file or an alignment are bases (Dna, which includes RNA) or amino acids (Protein). That decides what an ambiguity code such as N stands for. By default the letters decide.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.SequenceAlphabet</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.SequenceAlphabet</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BestPerDocument</maml:name>
        <maml:description>
          <maml:para>Changes nothing here: a read is always written once, for its best pattern.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BothStrands</maml:name>
        <maml:description>
          <maml:para>Also seeks the reverse complement of each pattern, which must be DNA or RNA. Such a match has Strand -, and its positions still count along the text as it is written. A palindrome matches once on each strand.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Keeps upper and lower case apart. By default, symbols that differ only in case are one symbol and their probabilities add up. An index that was built without this switch serves both kinds of search.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Circular</maml:name>
        <maml:description>
          <maml:para>Takes each document for a ring, as a plasmid is. A match may run on from the document's end to its start, and its End then counts past the length. Each document is held whole.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before anything is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalMark</maml:name>
        <maml:description>
          <maml:para>The decimal mark of a table, for numbers such as 1,200 that could be read either way. By default it is the mark that the other cells use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between the cells of a table file. By default a sep= line says, or else it is a tab, semicolon, bar, comma or blanks, whichever fits.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DocumentProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that says which document a row is in, such as a patient or a recording. Its values become the ids. By default the table is one document.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Edit</maml:name>
        <maml:description>
          <maml:para>Finds every stretch whose best guess is within this many substitutions, insertions and deletions of the pattern, one for each site. Probability ranks them: an edit is cheap only where the source was in doubt. -Threshold then defaults to 0. It excludes -Mismatch.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of text files that have no byte order mark and are not UTF-8. Give a name such as latin1 or windows-1252, a code page, or an Encoding object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the files. By default each file's content decides, and a file that cannot be told is an error. See about_UncertainPS_Formats.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.UncertainFormat</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainFormat</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FrequencyField</maml:name>
        <maml:description>
          <maml:para>Where the files of -VariantPath have their frequencies: AF, AC (with AN), AD (the share of the reads) or GT. Auto takes the first of these that a line has. Use AD for a pool or a tumour that was called as one diploid.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.FrequencyField</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.FrequencyField</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ignore</maml:name>
        <maml:description>
          <maml:para>What makes no difference between the pattern and the text. Give any of these, with commas.</maml:para>
          <maml:para>- Accent: letters are equal without their marks, and ß is ss.
- Punctuation, Space: these are passed over in the pattern and the text, up to 8 in a row. On tokens, Space also lets the text be cut into tokens elsewhere.
- Filler: um, uh, er and the like are passed over.
- None: everything counts. This is the default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.IgnoredText</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.IgnoredText</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Index</maml:name>
        <maml:description>
          <maml:para>Is an error here. An index does not keep the titles of its reads, so give the files that it was built from.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Files of reads, as objects. An uncertain string is an error here, because it does not keep its title.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interleaved</maml:name>
        <maml:description>
          <maml:para>Says that each read is followed by its mate in the same file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LabelProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that names each position, such as an epoch or a frame. A match gives that of its first position as Label. By default it is the position's column, or else a first column whose values all differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MatePath</maml:name>
        <maml:description>
          <maml:para>The files of second mates: one for each source, in the same order. Mates must have the same id, but for a last /1 and /2 or the like.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumStart</maml:name>
        <maml:description>
          <maml:para>The last position of a document at which a match may start. Use 1 for a barcode or primer that must begin the read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumOverlap</maml:name>
        <maml:description>
          <maml:para>Lets the pattern hang off a document's start or end, as an adapter does off a read, if this many of its symbols lie inside. The edits or mismatches allowed shrink in proportion, and a whole match outranks one that hangs off.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Mismatch</maml:name>
        <maml:description>
          <maml:para>How many positions may differ from the pattern, from 0 to 1000. The probability is then that at most so many differ. A symbol can be replaced, but not inserted or deleted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NearEnd</maml:name>
        <maml:description>
          <maml:para>Keeps only the matches that start in this many first positions of a document, or end in as many last ones.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error if the file exists. By default it is replaced, once the new one is complete.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NotMatch</maml:name>
        <maml:description>
          <maml:para>Writes the reads that have no match, and the pairs in which neither mate has one.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write. It is compressed if its name ends in .gz. {Name} in it gives a file for each name of a pattern, and {Mate} one for each mate, 1 and 2; missing folders are then made. Without {Mate}, pairs are written interleaved.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to read. Wildcards are allowed in text, and a file object is taken literally. A file may be compressed, or be a saved index.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>What to seek: text, a hashtable of names to patterns, or objects with a Pattern (or Sequence) and a Name. Any number are sought in one pass. Patterns can also be piped in when the source is a parameter.</maml:para>
          <maml:para>In tokens, such as words or labels, white space parts a pattern, and quotes hold a token together. NNAV means N N A V if every token is one character. Put a pattern such as '007' in quotes, or PowerShell may read it as a number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternPath</maml:name>
        <maml:description>
          <maml:para>Files of patterns: a list with one on each line, FASTA, an Illumina sample sheet, or a table with a header. A table's patterns are in its Pattern or Sequence column, else in its column of bases.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>PipelineInput</maml:name>
        <maml:description>
          <maml:para>Takes what is piped in and tells its kind by its type, as INPUTS describes. You need never name this parameter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PositionProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the position in a long table, which has a row for each symbol at each position. Rows may come in any order. Given alone, it sorts a wide table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProbabilityProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the probability in a long table. Columns called position, symbol and probability are found without being named.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>QualityEncoding</maml:name>
        <maml:description>
          <maml:para>How FASTQ files spell their qualities. The default, Phred33, is that of every current instrument. Phred64 is Illumina 1.3 to 1.7, and Solexa is older. None ignores the qualities, in SAM and BAM too, and takes every base as certain. It is never guessed, but a file that looks like another encoding gets a warning.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.QualityEncoding</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.QualityEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>Phred33</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too. A wildcard such as scans/*.hocr then matches files at any depth.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Symbol</maml:name>
        <maml:description>
          <maml:para>The columns that hold the probabilities in a wide table, which has a row for each position and a column for each symbol. For a table with no header, name every column in order.</maml:para>
          <maml:para>By default they are the columns that sum to 1. A shared affix that means probability is removed, so p_N2 is the symbol N2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the symbol in a long table. If no column gives the position, each row is one; if none gives the probability, the symbol is certain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Syntax</maml:name>
        <maml:description>
          <maml:para>How a pattern is read.</maml:para>
          <maml:para>- Literal: each symbol stands for itself.
- Wildcard: ? is any symbol, and [abc] or [a-z] is any of those. In tokens, write N2 ? [N3 REM].
- Iupac: the nucleotide codes, where R is A or G, and N or I is anything. N{0,8} is a repeat, and no mismatch or edit may touch what is in &lt;…&gt;.
- Regex: a regular expression in .NET's spelling, without back-references, look-around or lazy repeats. It gives one match for each site. In tokens an atom is a token, as in badge .{0,5} door_forced, and /cancel.*/ is a token whose text fits.</maml:para>
          <maml:para>A class gives one match, with the sum of its members' probabilities.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.PatternSyntax</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.PatternSyntax</maml:name>
        </dev:type>
        <dev:defaultValue>Literal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Threshold</maml:name>
        <maml:description>
          <maml:para>The least probability that counts as a match, from 0 to 1. A tie counts, and 0 finds every occurrence that is possible. A probability is a product over the pattern's positions, so longer patterns need lower thresholds. See about_UncertainPS. With -Edit it defaults to 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that gives each position's time, or two columns for its start and end. A time is in seconds, h:mm:ss, or an ISO 8601 date. Matches then have StartTime and EndTime, in seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Trim</maml:name>
        <maml:description>
          <maml:para>Start cuts off the best match and all before it, as for a barcode. End cuts it off with all after it, as for an adapter. Each mate is cut at its own match, and ambiguous reads stay whole. The default is None.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Start</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">End</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.ReadTrim</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.ReadTrim</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>VariantPath</maml:name>
        <maml:description>
          <maml:para>VCF files to lay over FASTA sequences. Each allele gets its frequency and the reference the rest, so a pattern across an insertion or a deletion loses that share. A match's Label names the variants under it. Variants that failed a filter are skipped, with a warning that counts them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Matches only whole words, as \b on both sides of the pattern does. A token is always a whole word.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files or folders of reads, as from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Patterns, when the source is a parameter. Otherwise, paths to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Patterns as objects with a Pattern or Sequence, such as the rows of Import-Csv, when the source is a parameter. Pattern2, Sequence2 or Index2 is what to seek in the second mate.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainReadFile</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each file, also an empty one. Name is that of its pattern, or else matched, ambiguous or unmatched. Count is its number of reads, and Path its full path. Mate is 1 or 2 if -OutFile has {Mate}.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files appear together, once all are whole. Any error, or Ctrl+C, ends the command and leaves every file as it was. An input is never replaced.

A name that cannot be part of a file's name is changed there, with a warning. The page docs/reads.md in the module's folder has the rules.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Keep the reads that hold a primer ---------</maml:title>
        <dev:code>Export-UncertainRead GATTACAGGCTTACCA reads.fastq.gz -Threshold 0.01 -OutFile hits.fastq.gz</dev:code>
        <dev:remarks>
          <maml:para>The low threshold also keeps a read in which a doubtful base was miscalled.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Sort reads by their barcode, and cut it off ---------</maml:title>
        <dev:code>Export-UncertainRead -PatternPath barcodes.csv reads.fastq -MaximumStart 1 -Trim Start -OutFile 'sorted/{Name}.fastq' |
    Select-Object Name, Count

Name      Count
----      -----
left          2
right         1
ambiguous     0
unmatched     0</dev:code>
        <dev:remarks>
          <maml:para>The quotes keep PowerShell from taking the braces for a script.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Sort a paired run with two indexes ---------</maml:title>
        <dev:code>Export-UncertainRead -PatternPath SampleSheet.csv R1.fastq.gz -MatePath R2.fastq.gz -MaximumStart 1 -Mismatch 1 -OutFile 'sorted/{Name}_R{Mate}.fastq.gz'</dev:code>
        <dev:remarks>
          <maml:para>Each sample gets two files, whose mates are in step.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Drop the reads that hold an adapter ---------</maml:title>
        <dev:code>Export-UncertainRead AGATCGGAAGAGC reads.fastq -Edit 1 -NotMatch -OutFile clean.fastq</dev:code>
        <dev:remarks>
          <maml:para>This writes the reads that have nothing within one edit of the adapter.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-UncertainReport</command:name>
      <maml:description>
        <maml:para>Searches, and writes the matches as one HTML page.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>UncertainReport</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Searches as Find-UncertainSubstring does, and writes a page that opens in a browser with no network or other file. It shows how many matches each threshold would give, lists the matches, and draws the probabilities under each.

Search at a low threshold, then use the page to choose the one to keep.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-UncertainReport</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Top</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Approximate</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Merge</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Threshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Syntax</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">PatternSyntax</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.PatternSyntax</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mismatch</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Edit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ignore</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IgnoredText</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.IgnoredText</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumOverlap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NearEnd</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Circular</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BothStrands</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BestPerDocument</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumStart</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Index</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PipelineInput</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">UncertainFormat</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.UncertainFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>QualityEncoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">QualityEncoding</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.QualityEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceAlphabet</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.SequenceAlphabet</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VariantPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FrequencyField</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FrequencyField</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.FrequencyField</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Symbol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PositionProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProbabilityProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DocumentProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LabelProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalMark</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>Says whether the letters of a FASTA file or an alignment are bases (Dna, which includes RNA) or amino acids (Protein). That decides what an ambiguity code such as N stands for. By default the letters decide.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.SequenceAlphabet</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.SequenceAlphabet</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Approximate</maml:name>
        <maml:description>
          <maml:para>Lets an index that was built with -Tolerance search at its nearest step below -Threshold. Every match is still returned once, perhaps with some that fall short of the threshold by less than the tolerance. Any other source is an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BestPerDocument</maml:name>
        <maml:description>
          <maml:para>Keeps only each document's best result over all the patterns, with every tie. Use it to give each read its likeliest barcode.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BothStrands</maml:name>
        <maml:description>
          <maml:para>Also seeks the reverse complement of each pattern, which must be DNA or RNA. Such a match has Strand -, and its positions still count along the text as it is written. A palindrome matches once on each strand.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Keeps upper and lower case apart. By default, symbols that differ only in case are one symbol and their probabilities add up. An index that was built without this switch serves both kinds of search.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Circular</maml:name>
        <maml:description>
          <maml:para>Takes each document for a ring, as a plasmid is. A match may run on from the document's end to its start, and its End then counts past the length. Each document is held whole.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before anything is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Context</maml:name>
        <maml:description>
          <maml:para>How many positions to show on each side of a match. Their likeliest reading goes in Before and After.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalMark</maml:name>
        <maml:description>
          <maml:para>The decimal mark of a table, for numbers such as 1,200 that could be read either way. By default it is the mark that the other cells use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between the cells of a table file. By default a sep= line says, or else it is a tab, semicolon, bar, comma or blanks, whichever fits.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DocumentProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that says which document a row is in, such as a patient or a recording. Its values become the ids. By default the table is one document.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Edit</maml:name>
        <maml:description>
          <maml:para>Finds every stretch whose best guess is within this many substitutions, insertions and deletions of the pattern, one for each site. Probability ranks them: an edit is cheap only where the source was in doubt. -Threshold then defaults to 0. It excludes -Mismatch.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of text files that have no byte order mark and are not UTF-8. Give a name such as latin1 or windows-1252, a code page, or an Encoding object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the files. By default each file's content decides, and a file that cannot be told is an error. See about_UncertainPS_Formats.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.UncertainFormat</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainFormat</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FrequencyField</maml:name>
        <maml:description>
          <maml:para>Where the files of -VariantPath have their frequencies: AF, AC (with AN), AD (the share of the reads) or GT. Auto takes the first of these that a line has. Use AD for a pool or a tumour that was called as one diploid.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.FrequencyField</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.FrequencyField</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ignore</maml:name>
        <maml:description>
          <maml:para>What makes no difference between the pattern and the text. Give any of these, with commas.</maml:para>
          <maml:para>- Accent: letters are equal without their marks, and ß is ss.
- Punctuation, Space: these are passed over in the pattern and the text, up to 8 in a row. On tokens, Space also lets the text be cut into tokens elsewhere.
- Filler: um, uh, er and the like are passed over.
- None: everything counts. This is the default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.IgnoredText</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.IgnoredText</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Index</maml:name>
        <maml:description>
          <maml:para>Indexes to read, as objects or as the paths of saved ones. An index holds its documents, so its source files are not needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Uncertain strings to read, such as those of New-UncertainString, ConvertTo-UncertainString or Import-UncertainString.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LabelProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that names each position, such as an epoch or a frame. A match gives that of its first position as Label. By default it is the position's column, or else a first column whose values all differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumStart</maml:name>
        <maml:description>
          <maml:para>The last position of a document at which a match may start. Use 1 for a barcode or primer that must begin the read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Merge</maml:name>
        <maml:description>
          <maml:para>Joins the overlapping matches of one pattern on one strand into a single run, which has the probability of the best of them.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumOverlap</maml:name>
        <maml:description>
          <maml:para>Lets the pattern hang off a document's start or end, as an adapter does off a read, if this many of its symbols lie inside. The edits or mismatches allowed shrink in proportion, and a whole match outranks one that hangs off.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Mismatch</maml:name>
        <maml:description>
          <maml:para>How many positions may differ from the pattern, from 0 to 1000. The probability is then that at most so many differ. A symbol can be replaced, but not inserted or deleted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NearEnd</maml:name>
        <maml:description>
          <maml:para>Keeps only the matches that start in this many first positions of a document, or end in as many last ones.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error if the file exists. By default it is replaced, once the new one is complete.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The HTML file to write. Its folder must exist. No character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Returns the file that was written. By default there is no output.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to read. Wildcards are allowed in text, and a file object is taken literally. A file may be compressed, or be a saved index.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>What to seek: text, a hashtable of names to patterns, or objects with a Pattern (or Sequence) and a Name. Any number are sought in one pass. Patterns can also be piped in when the source is a parameter.</maml:para>
          <maml:para>In tokens, such as words or labels, white space parts a pattern, and quotes hold a token together. NNAV means N N A V if every token is one character. Put a pattern such as '007' in quotes, or PowerShell may read it as a number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternPath</maml:name>
        <maml:description>
          <maml:para>Files of patterns: a list with one on each line, FASTA, an Illumina sample sheet, or a table with a header. A table's patterns are in its Pattern or Sequence column, else in its column of bases.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>PipelineInput</maml:name>
        <maml:description>
          <maml:para>Takes what is piped in and tells its kind by its type, as INPUTS describes. You need never name this parameter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PositionProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the position in a long table, which has a row for each symbol at each position. Rows may come in any order. Given alone, it sorts a wide table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProbabilityProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the probability in a long table. Columns called position, symbol and probability are found without being named.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>QualityEncoding</maml:name>
        <maml:description>
          <maml:para>How FASTQ files spell their qualities. The default, Phred33, is that of every current instrument. Phred64 is Illumina 1.3 to 1.7, and Solexa is older. None ignores the qualities, in SAM and BAM too, and takes every base as certain. It is never guessed, but a file that looks like another encoding gets a warning.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.QualityEncoding</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.QualityEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>Phred33</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too. A wildcard such as scans/*.hocr then matches files at any depth.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Symbol</maml:name>
        <maml:description>
          <maml:para>The columns that hold the probabilities in a wide table, which has a row for each position and a column for each symbol. For a table with no header, name every column in order.</maml:para>
          <maml:para>By default they are the columns that sum to 1. A shared affix that means probability is removed, so p_N2 is the symbol N2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the symbol in a long table. If no column gives the position, each row is one; if none gives the probability, the symbol is certain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Syntax</maml:name>
        <maml:description>
          <maml:para>How a pattern is read.</maml:para>
          <maml:para>- Literal: each symbol stands for itself.
- Wildcard: ? is any symbol, and [abc] or [a-z] is any of those. In tokens, write N2 ? [N3 REM].
- Iupac: the nucleotide codes, where R is A or G, and N or I is anything. N{0,8} is a repeat, and no mismatch or edit may touch what is in &lt;…&gt;.
- Regex: a regular expression in .NET's spelling, without back-references, look-around or lazy repeats. It gives one match for each site. In tokens an atom is a token, as in badge .{0,5} door_forced, and /cancel.*/ is a token whose text fits.</maml:para>
          <maml:para>A class gives one match, with the sum of its members' probabilities.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.PatternSyntax</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.PatternSyntax</maml:name>
        </dev:type>
        <dev:defaultValue>Literal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Threshold</maml:name>
        <maml:description>
          <maml:para>The least probability that counts as a match, from 0 to 1. A tie counts, and 0 finds every occurrence that is possible. A probability is a product over the pattern's positions, so longer patterns need lower thresholds. See about_UncertainPS. With -Edit it defaults to 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that gives each position's time, or two columns for its start and end. A time is in seconds, h:mm:ss, or an ISO 8601 date. Matches then have StartTime and EndTime, in seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The page's title and heading.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Uncertain substring report</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Top</maml:name>
        <maml:description>
          <maml:para>Keeps only this many of the best results for each pattern, best first. They must still meet -Threshold, so add -Threshold 0 for the best however poor.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>VariantPath</maml:name>
        <maml:description>
          <maml:para>VCF files to lay over FASTA sequences. Each allele gets its frequency and the reference the rest, so a pattern across an insertion or a deletion loses that share. A match's Label names the variants under it. Variants that failed a filter are skipped, with a warning that counts them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Matches only whole words, as \b on both sides of the pattern does. A token is always a whole word.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files or folders to search, as from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Uncertain strings to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An index to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Documents, or matches, that another search found. Only those documents are searched.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Patterns, when the source is a parameter. Otherwise, paths to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Patterns as objects with a Pattern or Sequence, such as the rows of Import-Csv, when the source is a parameter.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The counts cover every match. The table holds at most 100,000, the best of each pattern, and the page says when it leaves any out.

The search's errors and warnings are shown on the page too. The page holds paths and text from your data, so read it before you share it.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Report on scanned pages ---------</maml:title>
        <dev:code>Export-UncertainReport -PatternPath names.txt -Path scans/ -Threshold 0.001 -Context 30 -OutFile names.html</dev:code>
        <dev:remarks>
          <maml:para>The page has each name's counts, and each match with the words around it.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Report from an index ---------</maml:title>
        <dev:code>Export-UncertainReport GATTACA -Index reads.uidx -BothStrands -Title 'Run 7' -OutFile run7.html -PassThru</dev:code>
        <dev:remarks>
          <maml:para>Pipe the result to Invoke-Item to open it.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-UncertainString</command:name>
      <maml:description>
        <maml:para>Saves uncertain strings as JSON Lines.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>UncertainString</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Writes one line of JSON for each string. Importing the file gives back the same ids, probabilities, correlations and locations, and every cmdlet that reads files can search it.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-UncertainString</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath, PSPath, LP">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before anything is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The uncertain strings to write. Files and indexes are taken too, and their documents are written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error if the file exists. By default it is replaced, once the new one is complete.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath, PSPath, LP">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. Its folder must exist. No character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The strings to write.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files whose documents to write.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An index whose documents to write.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>This cmdlet returns nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>An existing file is left as it was if there is nothing to write, or if a file or index that was piped in cannot be read.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Save a string ---------</maml:title>
        <dev:code>New-UncertainString 'P[S:0.7,F:0.3]' -Id d1 | Export-UncertainString peptides.jsonl
Get-Content peptides.jsonl

{"id":"d1","positions":["P",{"S":0.7,"F":0.3}]}</dev:code>
        <dev:remarks>
          <maml:para>Other programs can write this format too.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Gather scanned pages in one file ---------</maml:title>
        <dev:code>Import-UncertainString scans/*.hocr | Export-UncertainString pages.jsonl -NoClobber</dev:code>
        <dev:remarks>
          <maml:para>Matches in pages.jsonl still have their page and box.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS_Formats</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-UncertainSubstring</command:name>
      <maml:description>
        <maml:para>Finds where patterns probably occur in files, uncertain strings or indexes.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>UncertainSubstring</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns each place where the probability of a pattern is at least -Threshold. That probability is the product of the probabilities of its symbols, so a pattern is found even where the likeliest reading is something else.

Most searches need only a pattern, a path and -Threshold. Add -Syntax Regex for a regular expression, -Edit for misread, missing or extra symbols, and -BothStrands for DNA. The other parameters mostly say how to read an unusual file.

Files are searched directly, as streams. An index gives the same matches, and is faster when you search the same data again and again. -Verbose says which route was taken, and why.

Overlapping matches of a fixed length all count; where the length can vary there is one for each site. None spans two documents. For one pattern they come in document order, then by Start. Case is ignored unless you add -CaseSensitive.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-UncertainSubstring</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quiet</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Session</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">PSSession[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.Runspaces.PSSession[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSec</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Top</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Approximate</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Merge</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Threshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Syntax</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">PatternSyntax</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.PatternSyntax</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mismatch</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Edit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ignore</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IgnoredText</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.IgnoredText</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumOverlap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NearEnd</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Circular</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BothStrands</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BestPerDocument</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumStart</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Index</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PipelineInput</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">UncertainFormat</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.UncertainFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>QualityEncoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">QualityEncoding</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.QualityEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceAlphabet</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.SequenceAlphabet</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VariantPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FrequencyField</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FrequencyField</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.FrequencyField</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Symbol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PositionProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProbabilityProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DocumentProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LabelProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalMark</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>Says whether the letters of a FASTA file or an alignment are bases (Dna, which includes RNA) or amino acids (Protein). That decides what an ambiguity code such as N stands for. By default the letters decide.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.SequenceAlphabet</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.SequenceAlphabet</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Approximate</maml:name>
        <maml:description>
          <maml:para>Lets an index that was built with -Tolerance search at its nearest step below -Threshold. Every match is still returned once, perhaps with some that fall short of the threshold by less than the tolerance. Any other source is an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BestPerDocument</maml:name>
        <maml:description>
          <maml:para>Keeps only each document's best result over all the patterns, with every tie. Use it to give each read its likeliest barcode.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BothStrands</maml:name>
        <maml:description>
          <maml:para>Also seeks the reverse complement of each pattern, which must be DNA or RNA. Such a match has Strand -, and its positions still count along the text as it is written. A palindrome matches once on each strand.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Keeps upper and lower case apart. By default, symbols that differ only in case are one symbol and their probabilities add up. An index that was built without this switch serves both kinds of search.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Circular</maml:name>
        <maml:description>
          <maml:para>Takes each document for a ring, as a plasmid is. A match may run on from the document's end to its start, and its End then counts past the length. Each document is held whole.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Context</maml:name>
        <maml:description>
          <maml:para>How many positions to show on each side of a match. Their likeliest reading goes in Before and After.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalMark</maml:name>
        <maml:description>
          <maml:para>The decimal mark of a table, for numbers such as 1,200 that could be read either way. By default it is the mark that the other cells use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between the cells of a table file. By default a sep= line says, or else it is a tab, semicolon, bar, comma or blanks, whichever fits.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DocumentProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that says which document a row is in, such as a patient or a recording. Its values become the ids. By default the table is one document.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Edit</maml:name>
        <maml:description>
          <maml:para>Finds every stretch whose best guess is within this many substitutions, insertions and deletions of the pattern, one for each site. Probability ranks them: an edit is cheap only where the source was in doubt. -Threshold then defaults to 0. It excludes -Mismatch.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of text files that have no byte order mark and are not UTF-8. Give a name such as latin1 or windows-1252, a code page, or an Encoding object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the files. By default each file's content decides, and a file that cannot be told is an error. See about_UncertainPS_Formats.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.UncertainFormat</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainFormat</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FrequencyField</maml:name>
        <maml:description>
          <maml:para>Where the files of -VariantPath have their frequencies: AF, AC (with AN), AD (the share of the reads) or GT. Auto takes the first of these that a line has. Use AD for a pool or a tumour that was called as one diploid.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.FrequencyField</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.FrequencyField</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ignore</maml:name>
        <maml:description>
          <maml:para>What makes no difference between the pattern and the text. Give any of these, with commas.</maml:para>
          <maml:para>- Accent: letters are equal without their marks, and ß is ss.
- Punctuation, Space: these are passed over in the pattern and the text, up to 8 in a row. On tokens, Space also lets the text be cut into tokens elsewhere.
- Filler: um, uh, er and the like are passed over.
- None: everything counts. This is the default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.IgnoredText</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.IgnoredText</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Index</maml:name>
        <maml:description>
          <maml:para>Indexes to read, as objects or as the paths of saved ones. An index holds its documents, so its source files are not needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Uncertain strings to read, such as those of New-UncertainString, ConvertTo-UncertainString or Import-UncertainString.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LabelProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that names each position, such as an epoch or a frame. A match gives that of its first position as Label. By default it is the position's column, or else a first column whose values all differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumStart</maml:name>
        <maml:description>
          <maml:para>The last position of a document at which a match may start. Use 1 for a barcode or primer that must begin the read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Merge</maml:name>
        <maml:description>
          <maml:para>Joins the overlapping matches of one pattern on one strand into a single run, which has the probability of the best of them.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumOverlap</maml:name>
        <maml:description>
          <maml:para>Lets the pattern hang off a document's start or end, as an adapter does off a read, if this many of its symbols lie inside. The edits or mismatches allowed shrink in proportion, and a whole match outranks one that hangs off.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Mismatch</maml:name>
        <maml:description>
          <maml:para>How many positions may differ from the pattern, from 0 to 1000. The probability is then that at most so many differ. A symbol can be replaced, but not inserted or deleted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NearEnd</maml:name>
        <maml:description>
          <maml:para>Keeps only the matches that start in this many first positions of a document, or end in as many last ones.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to read. Wildcards are allowed in text, and a file object is taken literally. A file may be compressed, or be a saved index.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>What to seek: text, a hashtable of names to patterns, or objects with a Pattern (or Sequence) and a Name. Any number are sought in one pass. Patterns can also be piped in when the source is a parameter.</maml:para>
          <maml:para>In tokens, such as words or labels, white space parts a pattern, and quotes hold a token together. NNAV means N N A V if every token is one character. Put a pattern such as '007' in quotes, or PowerShell may read it as a number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternPath</maml:name>
        <maml:description>
          <maml:para>Files of patterns: a list with one on each line, FASTA, an Illumina sample sheet, or a table with a header. A table's patterns are in its Pattern or Sequence column, else in its column of bases.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>PipelineInput</maml:name>
        <maml:description>
          <maml:para>Takes what is piped in and tells its kind by its type, as INPUTS describes. You need never name this parameter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PositionProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the position in a long table, which has a row for each symbol at each position. Rows may come in any order. Given alone, it sorts a wide table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProbabilityProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the probability in a long table. Columns called position, symbol and probability are found without being named.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>QualityEncoding</maml:name>
        <maml:description>
          <maml:para>How FASTQ files spell their qualities. The default, Phred33, is that of every current instrument. Phred64 is Illumina 1.3 to 1.7, and Solexa is older. None ignores the qualities, in SAM and BAM too, and takes every base as certain. It is never guessed, but a file that looks like another encoding gets a warning.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.QualityEncoding</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.QualityEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>Phred33</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Quiet</maml:name>
        <maml:description>
          <maml:para>Returns only $true or $false, for whether any pattern has a match. The search stops at the first.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too. A wildcard such as scans/*.hocr then matches files at any depth.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Session</maml:name>
        <maml:description>
          <maml:para>PowerShell sessions to search at once, each with UncertainPS installed or imported. -Index, -Path and -LiteralPath then name files on each host, while -PatternPath is read here.</maml:para>
          <maml:para>Matches and documents carry PSComputerName. Measures, -Top and -Quiet cover all the hosts together. A host that fails is an error that names it, and the others still answer.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.Runspaces.PSSession[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.Runspaces.PSSession[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Symbol</maml:name>
        <maml:description>
          <maml:para>The columns that hold the probabilities in a wide table, which has a row for each position and a column for each symbol. For a table with no header, name every column in order.</maml:para>
          <maml:para>By default they are the columns that sum to 1. A shared affix that means probability is removed, so p_N2 is the symbol N2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the symbol in a long table. If no column gives the position, each row is one; if none gives the probability, the symbol is certain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Syntax</maml:name>
        <maml:description>
          <maml:para>How a pattern is read.</maml:para>
          <maml:para>- Literal: each symbol stands for itself.
- Wildcard: ? is any symbol, and [abc] or [a-z] is any of those. In tokens, write N2 ? [N3 REM].
- Iupac: the nucleotide codes, where R is A or G, and N or I is anything. N{0,8} is a repeat, and no mismatch or edit may touch what is in &lt;…&gt;.
- Regex: a regular expression in .NET's spelling, without back-references, look-around or lazy repeats. It gives one match for each site. In tokens an atom is a token, as in badge .{0,5} door_forced, and /cancel.*/ is a token whose text fits.</maml:para>
          <maml:para>A class gives one match, with the sum of its members' probabilities.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.PatternSyntax</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.PatternSyntax</maml:name>
        </dev:type>
        <dev:defaultValue>Literal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Threshold</maml:name>
        <maml:description>
          <maml:para>The least probability that counts as a match, from 0 to 1. A tie counts, and 0 finds every occurrence that is possible. A probability is a product over the pattern's positions, so longer patterns need lower thresholds. See about_UncertainPS. With -Edit it defaults to 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSec</maml:name>
        <maml:description>
          <maml:para>How many seconds a host of -Session may be silent before it is given up, with an error. 0 means no limit. A host that is only slow is not silent: it sends a sign of life every second.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>60</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that gives each position's time, or two columns for its start and end. A time is in seconds, h:mm:ss, or an ISO 8601 date. Matches then have StartTime and EndTime, in seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Top</maml:name>
        <maml:description>
          <maml:para>Keeps only this many of the best results for each pattern, best first. They must still meet -Threshold, so add -Threshold 0 for the best however poor.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>VariantPath</maml:name>
        <maml:description>
          <maml:para>VCF files to lay over FASTA sequences. Each allele gets its frequency and the reference the rest, so a pattern across an insertion or a deletion loses that share. A match's Label names the variants under it. Variants that failed a filter are skipped, with a warning that counts them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Matches only whole words, as \b on both sides of the pattern does. A token is always a whole word.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files or folders to search, as from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Uncertain strings to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An index to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Documents, or matches, that another search found. Only those documents are searched.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Patterns, when the source is a parameter. Otherwise, paths to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Patterns as objects with a Pattern or Sequence, such as the rows of Import-Csv, when the source is a parameter.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainMatch</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each match. It holds only plain values, so it exports whole and outlives its index.

- Pattern, PatternName: what was sought.
- DocumentId, Path: the document, and the file that it came from.
- Start, End: the first and last position, from 1.
- Probability: that the pattern occurs here.
- Strand: +, or - for the reverse complement.
- BestGuess: the likeliest reading here. Before and After are those around it, with -Context.
- Page, Box, StartTime, EndTime, Label: where the source has them. Times are in seconds.
- Value: the text that matched, which is the likeliest reading that fits the pattern.
- Distance: the edits between BestGuess and the pattern. 0 means that plain search finds it too.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Quiet.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A file that cannot be read is a non-terminating error that gives the file, line and cause. The documents before the fault, and the other files, are still searched.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find a pattern that plain search misses ---------</maml:title>
        <dev:code>New-UncertainString 'c[o:0.6,a:0.4]t [n:0.5,m:0.3]ap' |
    Find-UncertainSubstring 'cat nap' |
    Format-Table Start, End, Probability, BestGuess

Start End Probability BestGuess
----- --- ----------- ---------
    1   7        0.20 cot nap</dev:code>
        <dev:remarks>
          <maml:para>The text most likely reads cot nap, but is cat nap with probability 0.4 x 0.5.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Search sequencer reads ---------</maml:title>
        <dev:code>Find-UncertainSubstring GATTACA reads.fastq.gz -Threshold 0.01 -BothStrands</dev:code>
        <dev:remarks>
          <maml:para>The quality scores give the probabilities, so a read matches even if a doubtful base was called wrongly.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Seek a list of names in scanned pages ---------</maml:title>
        <dev:code>Get-Content names.txt |
    Find-UncertainSubstring -Path scans/*.hocr -Threshold 0.001 -Context 30 |
    Sort-Object Probability -Descending |
    Export-Csv hits.csv</dev:code>
        <dev:remarks>
          <maml:para>Each file is read once, however many names there are. Each row has the page, the box and the words around the match.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Give each read its likeliest barcode ---------</maml:title>
        <dev:code>Find-UncertainSubstring -PatternPath barcodes.csv -Path reads.fastq.gz -MaximumStart 1 -BestPerDocument |
    Group-Object PatternName -NoElement</dev:code>
        <dev:remarks>
          <maml:para>barcodes.csv has the columns Name and Sequence. A read on which two barcodes tie is given with both.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Find runs in a classifier's table ---------</maml:title>
        <dev:code>Find-UncertainSubstring 'N2 [N2 N3]' night.csv -Syntax Wildcard -Merge -LabelProperty Epoch</dev:code>
        <dev:remarks>
          <maml:para>Each column of probabilities is a token. Overlapping matches are joined, and Label is the epoch at which each run starts.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: Search the indexes of several machines ---------</maml:title>
        <dev:code>$sessions = New-PSSession -HostName node1, node2
Find-UncertainSubstring GATTACA -Index reads.uidx -Session $sessions -Top 10
Remove-PSSession $sessions</dev:code>
        <dev:remarks>
          <maml:para>Each host searches its own reads.uidx, and the ten best matches of all are returned.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 7: Find identifiers by their form ---------</maml:title>
        <dev:code>Find-UncertainSubstring '\bINV-\d{6}\b' scans -Syntax Regex -Threshold 0.001 | Select-Object Value, Probability, Page</dev:code>
        <dev:remarks>
          <maml:para>Value is the reading that fits, even where the recogniser printed a letter for a digit.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 8: Find names that were misread ---------</maml:title>
        <dev:code>Find-UncertainSubstring -PatternPath names.txt scans -WholeWord -Edit 2 -Threshold 0.001</dev:code>
        <dev:remarks>
          <maml:para>An edit is likely only where the recogniser was in doubt, so the threshold drops other words that merely look alike.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-UncertainDocument</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-UncertainReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS_Formats</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-UncertainDocument</command:name>
      <maml:description>
        <maml:para>Lists the documents that probably contain a pattern.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>UncertainDocument</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns each document whose relevance to a pattern is at least -Threshold, once for each such pattern. By default the relevance is the probability of the likeliest occurrence; -Relevance can add up the occurrences instead.

Most searches need only a pattern, a path and -Threshold. Add -Syntax Regex for a regular expression, -Edit for misread, missing or extra symbols, and -BothStrands for DNA. The other parameters mostly say how to read an unusual file.

Without a pattern, it lists every document of its source.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-UncertainDocument</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Relevance</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Max</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Or</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Expected</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Exact</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DocumentRelevance</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.DocumentRelevance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>OccurrenceThreshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Top</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotMatch</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Session</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">PSSession[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.Runspaces.PSSession[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSec</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Threshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Syntax</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">PatternSyntax</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.PatternSyntax</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mismatch</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Edit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ignore</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IgnoredText</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.IgnoredText</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumOverlap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NearEnd</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Circular</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BothStrands</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BestPerDocument</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumStart</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Index</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PipelineInput</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">UncertainFormat</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.UncertainFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>QualityEncoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">QualityEncoding</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.QualityEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceAlphabet</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.SequenceAlphabet</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VariantPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FrequencyField</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FrequencyField</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.FrequencyField</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Symbol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PositionProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProbabilityProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DocumentProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LabelProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalMark</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>Says whether the letters of a FASTA file or an alignment are bases (Dna, which includes RNA) or amino acids (Protein). That decides what an ambiguity code such as N stands for. By default the letters decide.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.SequenceAlphabet</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.SequenceAlphabet</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BestPerDocument</maml:name>
        <maml:description>
          <maml:para>Keeps only each document's best result over all the patterns, with every tie. Use it to give each read its likeliest barcode.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BothStrands</maml:name>
        <maml:description>
          <maml:para>Also seeks the reverse complement of each pattern, which must be DNA or RNA. Such a match has Strand -, and its positions still count along the text as it is written. A palindrome matches once on each strand.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Keeps upper and lower case apart. By default, symbols that differ only in case are one symbol and their probabilities add up. An index that was built without this switch serves both kinds of search.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Circular</maml:name>
        <maml:description>
          <maml:para>Takes each document for a ring, as a plasmid is. A match may run on from the document's end to its start, and its End then counts past the length. Each document is held whole.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalMark</maml:name>
        <maml:description>
          <maml:para>The decimal mark of a table, for numbers such as 1,200 that could be read either way. By default it is the mark that the other cells use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between the cells of a table file. By default a sep= line says, or else it is a tab, semicolon, bar, comma or blanks, whichever fits.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DocumentProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that says which document a row is in, such as a patient or a recording. Its values become the ids. By default the table is one document.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Edit</maml:name>
        <maml:description>
          <maml:para>Finds every stretch whose best guess is within this many substitutions, insertions and deletions of the pattern, one for each site. Probability ranks them: an edit is cheap only where the source was in doubt. -Threshold then defaults to 0. It excludes -Mismatch.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of text files that have no byte order mark and are not UTF-8. Give a name such as latin1 or windows-1252, a code page, or an Encoding object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the files. By default each file's content decides, and a file that cannot be told is an error. See about_UncertainPS_Formats.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.UncertainFormat</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainFormat</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FrequencyField</maml:name>
        <maml:description>
          <maml:para>Where the files of -VariantPath have their frequencies: AF, AC (with AN), AD (the share of the reads) or GT. Auto takes the first of these that a line has. Use AD for a pool or a tumour that was called as one diploid.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.FrequencyField</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.FrequencyField</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ignore</maml:name>
        <maml:description>
          <maml:para>What makes no difference between the pattern and the text. Give any of these, with commas.</maml:para>
          <maml:para>- Accent: letters are equal without their marks, and ß is ss.
- Punctuation, Space: these are passed over in the pattern and the text, up to 8 in a row. On tokens, Space also lets the text be cut into tokens elsewhere.
- Filler: um, uh, er and the like are passed over.
- None: everything counts. This is the default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.IgnoredText</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.IgnoredText</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Index</maml:name>
        <maml:description>
          <maml:para>Indexes to read, as objects or as the paths of saved ones. An index holds its documents, so its source files are not needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Uncertain strings to read, such as those of New-UncertainString, ConvertTo-UncertainString or Import-UncertainString.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LabelProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that names each position, such as an epoch or a frame. A match gives that of its first position as Label. By default it is the position's column, or else a first column whose values all differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumStart</maml:name>
        <maml:description>
          <maml:para>The last position of a document at which a match may start. Use 1 for a barcode or primer that must begin the read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumOverlap</maml:name>
        <maml:description>
          <maml:para>Lets the pattern hang off a document's start or end, as an adapter does off a read, if this many of its symbols lie inside. The edits or mismatches allowed shrink in proportion, and a whole match outranks one that hangs off.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Mismatch</maml:name>
        <maml:description>
          <maml:para>How many positions may differ from the pattern, from 0 to 1000. The probability is then that at most so many differ. A symbol can be replaced, but not inserted or deleted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NearEnd</maml:name>
        <maml:description>
          <maml:para>Keeps only the matches that start in this many first positions of a document, or end in as many last ones.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NotMatch</maml:name>
        <maml:description>
          <maml:para>Gives the documents that none of the patterns lists, with no Pattern or Relevance. -Top then keeps the first few.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>OccurrenceThreshold</maml:name>
        <maml:description>
          <maml:para>Leaves out occurrences with a lower probability than this. By default Or and Expected count every one, however small. On an index, a floor at or above its MinimumThreshold is fastest. It cannot be used with Exact.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to read. Wildcards are allowed in text, and a file object is taken literally. A file may be compressed, or be a saved index.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>What to seek: text, a hashtable of names to patterns, or objects with a Pattern (or Sequence) and a Name. Any number are sought in one pass. Patterns can also be piped in when the source is a parameter.</maml:para>
          <maml:para>In tokens, such as words or labels, white space parts a pattern, and quotes hold a token together. NNAV means N N A V if every token is one character. Put a pattern such as '007' in quotes, or PowerShell may read it as a number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternPath</maml:name>
        <maml:description>
          <maml:para>Files of patterns: a list with one on each line, FASTA, an Illumina sample sheet, or a table with a header. A table's patterns are in its Pattern or Sequence column, else in its column of bases.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>PipelineInput</maml:name>
        <maml:description>
          <maml:para>Takes what is piped in and tells its kind by its type, as INPUTS describes. You need never name this parameter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PositionProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the position in a long table, which has a row for each symbol at each position. Rows may come in any order. Given alone, it sorts a wide table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProbabilityProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the probability in a long table. Columns called position, symbol and probability are found without being named.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>QualityEncoding</maml:name>
        <maml:description>
          <maml:para>How FASTQ files spell their qualities. The default, Phred33, is that of every current instrument. Phred64 is Illumina 1.3 to 1.7, and Solexa is older. None ignores the qualities, in SAM and BAM too, and takes every base as certain. It is never guessed, but a file that looks like another encoding gets a warning.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.QualityEncoding</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.QualityEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>Phred33</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too. A wildcard such as scans/*.hocr then matches files at any depth.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Relevance</maml:name>
        <maml:description>
          <maml:para>How a document's occurrences add up.</maml:para>
          <maml:para>- Max: the probability of the likeliest.
- Or: the chance of at least one, were they independent.
- Expected: the sum of their probabilities, which is their expected number.
- Exact: the true chance of at least one, allowing for overlaps. A document with correlations is an error.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Max</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Or</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Expected</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Exact</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.DocumentRelevance</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.DocumentRelevance</maml:name>
        </dev:type>
        <dev:defaultValue>Max</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Session</maml:name>
        <maml:description>
          <maml:para>PowerShell sessions to search at once, each with UncertainPS installed or imported. -Index, -Path and -LiteralPath then name files on each host, while -PatternPath is read here.</maml:para>
          <maml:para>Matches and documents carry PSComputerName. Measures, -Top and -Quiet cover all the hosts together. A host that fails is an error that names it, and the others still answer.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.Runspaces.PSSession[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.Runspaces.PSSession[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Symbol</maml:name>
        <maml:description>
          <maml:para>The columns that hold the probabilities in a wide table, which has a row for each position and a column for each symbol. For a table with no header, name every column in order.</maml:para>
          <maml:para>By default they are the columns that sum to 1. A shared affix that means probability is removed, so p_N2 is the symbol N2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the symbol in a long table. If no column gives the position, each row is one; if none gives the probability, the symbol is certain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Syntax</maml:name>
        <maml:description>
          <maml:para>How a pattern is read.</maml:para>
          <maml:para>- Literal: each symbol stands for itself.
- Wildcard: ? is any symbol, and [abc] or [a-z] is any of those. In tokens, write N2 ? [N3 REM].
- Iupac: the nucleotide codes, where R is A or G, and N or I is anything. N{0,8} is a repeat, and no mismatch or edit may touch what is in &lt;…&gt;.
- Regex: a regular expression in .NET's spelling, without back-references, look-around or lazy repeats. It gives one match for each site. In tokens an atom is a token, as in badge .{0,5} door_forced, and /cancel.*/ is a token whose text fits.</maml:para>
          <maml:para>A class gives one match, with the sum of its members' probabilities.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.PatternSyntax</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.PatternSyntax</maml:name>
        </dev:type>
        <dev:defaultValue>Literal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Threshold</maml:name>
        <maml:description>
          <maml:para>The least relevance for a document to be listed, from 0 to 1. With -Relevance Expected it may be above 1. A tie counts, and 0 lists every document in which the pattern is possible. With -Edit it defaults to 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSec</maml:name>
        <maml:description>
          <maml:para>How many seconds a host of -Session may be silent before it is given up, with an error. 0 means no limit. A host that is only slow is not silent: it sends a sign of life every second.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>60</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that gives each position's time, or two columns for its start and end. A time is in seconds, h:mm:ss, or an ISO 8601 date. Matches then have StartTime and EndTime, in seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Top</maml:name>
        <maml:description>
          <maml:para>Keeps only this many of the best results for each pattern, best first. They must still meet -Threshold, so add -Threshold 0 for the best however poor.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>VariantPath</maml:name>
        <maml:description>
          <maml:para>VCF files to lay over FASTA sequences. Each allele gets its frequency and the reference the rest, so a pattern across an insertion or a deletion loses that share. A match's Label names the variants under it. Variants that failed a filter are skipped, with a warning that counts them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Matches only whole words, as \b on both sides of the pattern does. A token is always a whole word.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files or folders to search, as from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Uncertain strings to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An index to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Documents, or matches, that another search found. Only those documents are searched.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Patterns, when the source is a parameter. Otherwise, paths to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Patterns as objects with a Pattern or Sequence, such as the rows of Import-Csv, when the source is a parameter.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Its properties are Pattern, PatternName, DocumentId, Path, Length and Relevance. In a listing without a pattern, only the id, path and length have values.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>An empty list of patterns lists nothing, with a warning.

A file that cannot be read is a non-terminating error that gives the file, line and cause. The documents before the fault, and the other files, are still searched.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: List the pages that hold a name ---------</maml:title>
        <dev:code>Get-UncertainDocument Dormouse scans/*.hocr -Threshold 0.01 -Top 5</dev:code>
        <dev:remarks>
          <maml:para>These are the five most relevant pages, best first.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Let weak occurrences add up ---------</maml:title>
        <dev:code>New-UncertainString 'a[b:0.4]a[b:0.4]' -Id twice |
    Get-UncertainDocument ab -Threshold 0.5 -Relevance Or |
    Format-Table DocumentId, Relevance

DocumentId Relevance
---------- ---------
twice           0.64</dev:code>
        <dev:remarks>
          <maml:para>Neither occurrence reaches 0.5, but the chance of at least one is 1 - 0.6 x 0.6.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Copy the files to review ---------</maml:title>
        <dev:code>Get-UncertainDocument Dormouse scans/ -Threshold 0.5 |
    Copy-Item -LiteralPath { $_.Path } -Destination review/</dev:code>
        <dev:remarks>
          <maml:para>-LiteralPath keeps a name such as page[1].hocr from being read as a wildcard.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: See what an index holds ---------</maml:title>
        <dev:code>Get-UncertainDocument -Index reads.uidx | Group-Object Path | Select-Object Count, Name</dev:code>
        <dev:remarks>
          <maml:para>With no pattern, every document is listed. This counts them for each source file.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: List the calls that lack a notice ---------</maml:title>
        <dev:code>Get-UncertainDocument 'This call may be recorded.' calls -Ignore Filler -NotMatch</dev:code>
        <dev:remarks>
          <maml:para>A pause such as "um" inside the notice is passed over.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Remove-UncertainDocument</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-UncertainIndex</command:name>
      <maml:description>
        <maml:para>Opens a saved index.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>UncertainIndex</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Maps a saved index into memory. Only the parts that a search needs are read, so a large index opens as quickly as a small one.

Every cmdlet that takes an index also takes its path. Import it to see its properties, or to keep it open over many searches.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-UncertainIndex</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Index">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-UncertainIndex</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue)" position="0" aliases="Index">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Saved indexes, or folders that hold them. Wildcards are allowed in text. Other files in a folder are passed over.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too. A wildcard such as scans/*.hocr then matches files at any depth.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Saved indexes, or folders that hold them.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Their paths.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Its properties are DocumentCount, PositionCount, MinimumThreshold, MinimumLength, Tolerance, Horizon, CaseSensitive, SizeInBytes, SegmentCount and Path. Dispose() frees its memory or its file.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>An open index keeps answering as it did, even if another command changes or replaces its file. Import it again to see the change.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Keep an index open for several searches ---------</maml:title>
        <dev:code>$index = Import-UncertainIndex reads.uidx
try {
    $index | Find-UncertainSubstring AGATCGGAAGAGC
    $index | Find-UncertainSubstring GATTACA -Top 3
}
finally { $index.Dispose() }</dev:code>
        <dev:remarks>
          <maml:para>Dispose() closes the file. The results stay valid.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Look at some indexes ---------</maml:title>
        <dev:code>Import-UncertainIndex *.uidx | Select-Object Path, DocumentCount, MinimumThreshold, SizeInBytes</dev:code>
        <dev:remarks>
          <maml:para>One object is returned for each file.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS_Index</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-UncertainString</command:name>
      <maml:description>
        <maml:para>Reads uncertain strings from files or from an index.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>UncertainString</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns each document of its sources as an uncertain string, as it is read. Use it to look at documents, to filter them, or to convert them with Export-UncertainString.

The cmdlets that search and index read files themselves, which is faster than piping from this one.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-UncertainString</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Index</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PipelineInput</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">UncertainFormat</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.UncertainFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>QualityEncoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">QualityEncoding</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.QualityEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceAlphabet</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.SequenceAlphabet</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VariantPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FrequencyField</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FrequencyField</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.FrequencyField</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Symbol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PositionProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProbabilityProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DocumentProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LabelProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalMark</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>Says whether the letters of a FASTA file or an alignment are bases (Dna, which includes RNA) or amino acids (Protein). That decides what an ambiguity code such as N stands for. By default the letters decide.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.SequenceAlphabet</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.SequenceAlphabet</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalMark</maml:name>
        <maml:description>
          <maml:para>The decimal mark of a table, for numbers such as 1,200 that could be read either way. By default it is the mark that the other cells use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between the cells of a table file. By default a sep= line says, or else it is a tab, semicolon, bar, comma or blanks, whichever fits.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DocumentProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that says which document a row is in, such as a patient or a recording. Its values become the ids. By default the table is one document.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of text files that have no byte order mark and are not UTF-8. Give a name such as latin1 or windows-1252, a code page, or an Encoding object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the files. By default each file's content decides, and a file that cannot be told is an error. See about_UncertainPS_Formats.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.UncertainFormat</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainFormat</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FrequencyField</maml:name>
        <maml:description>
          <maml:para>Where the files of -VariantPath have their frequencies: AF, AC (with AN), AD (the share of the reads) or GT. Auto takes the first of these that a line has. Use AD for a pool or a tumour that was called as one diploid.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.FrequencyField</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.FrequencyField</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Index</maml:name>
        <maml:description>
          <maml:para>Indexes to read, as objects or as the paths of saved ones. An index holds its documents, so its source files are not needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Uncertain strings to read, such as those of New-UncertainString, ConvertTo-UncertainString or Import-UncertainString.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LabelProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that names each position, such as an epoch or a frame. A match gives that of its first position as Label. By default it is the position's column, or else a first column whose values all differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to read. Wildcards are allowed in text, and a file object is taken literally. A file may be compressed, or be a saved index.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>PipelineInput</maml:name>
        <maml:description>
          <maml:para>Takes what is piped in and tells its kind by its type, as INPUTS describes. You need never name this parameter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PositionProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the position in a long table, which has a row for each symbol at each position. Rows may come in any order. Given alone, it sorts a wide table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProbabilityProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the probability in a long table. Columns called position, symbol and probability are found without being named.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>QualityEncoding</maml:name>
        <maml:description>
          <maml:para>How FASTQ files spell their qualities. The default, Phred33, is that of every current instrument. Phred64 is Illumina 1.3 to 1.7, and Solexa is older. None ignores the qualities, in SAM and BAM too, and takes every base as certain. It is never guessed, but a file that looks like another encoding gets a warning.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.QualityEncoding</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.QualityEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>Phred33</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too. A wildcard such as scans/*.hocr then matches files at any depth.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Symbol</maml:name>
        <maml:description>
          <maml:para>The columns that hold the probabilities in a wide table, which has a row for each position and a column for each symbol. For a table with no header, name every column in order.</maml:para>
          <maml:para>By default they are the columns that sum to 1. A shared affix that means probability is removed, so p_N2 is the symbol N2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the symbol in a long table. If no column gives the position, each row is one; if none gives the probability, the symbol is certain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that gives each position's time, or two columns for its start and end. A time is in seconds, h:mm:ss, or an ISO 8601 date. Matches then have StartTime and EndTime, in seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>VariantPath</maml:name>
        <maml:description>
          <maml:para>VCF files to lay over FASTA sequences. Each allele gets its frequency and the reference the rest, so a pattern across an insertion or a deletion loses that share. A match's Label names the variants under it. Variants that failed a filter are skipped, with a warning that counts them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files or folders to read, as from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Uncertain strings to read.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An index, whose documents are read.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths to read.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Its properties are Id, Length, Path and BestGuess, the likeliest symbol of each position. ToString() gives its notation.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A file that cannot be read is a non-terminating error that gives the file, line and cause. The documents before the fault, and the other files, are still returned.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See how a file is read ---------</maml:title>
        <dev:code>Import-UncertainString reads.fastq.gz -Verbose | Select-Object -First 3</dev:code>
        <dev:remarks>
          <maml:para>-Verbose names the format. Reading stops after the third document.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Search only some documents ---------</maml:title>
        <dev:code>Import-UncertainString reads.fastq.gz |
    Where-Object Length -GE 20 |
    Find-UncertainSubstring GATTACA</dev:code>
        <dev:remarks>
          <maml:para>Shorter reads are left out.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Lay variants over a reference ---------</maml:title>
        <dev:code>(Import-UncertainString reference.fasta -VariantPath calls.vcf).ToString()</dev:code>
        <dev:remarks>
          <maml:para>Each variable site shows its alleles and their frequencies.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Expand-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS_Formats</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-UncertainSubstring</command:name>
      <maml:description>
        <maml:para>Counts the matches of each pattern.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>UncertainSubstring</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns one row for each pattern, with totals over all the sources. A pattern with no match gets a row too.

Most searches need only a pattern, a path and -Threshold. Add -Syntax Regex for a regular expression, -Edit for misread, missing or extra symbols, and -BothStrands for DNA. The other parameters mostly say how to read an unusual file.

It counts what Find-UncertainSubstring would return, without making an object for each match, so it suits patterns with very many.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-UncertainSubstring</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Merge</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PerFile</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Session</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">PSSession[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.Runspaces.PSSession[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSec</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Threshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Syntax</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">PatternSyntax</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.PatternSyntax</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mismatch</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Edit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ignore</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IgnoredText</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.IgnoredText</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumOverlap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NearEnd</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Circular</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BothStrands</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BestPerDocument</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumStart</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Index</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PipelineInput</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">UncertainFormat</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.UncertainFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>QualityEncoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">QualityEncoding</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.QualityEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceAlphabet</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.SequenceAlphabet</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VariantPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FrequencyField</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FrequencyField</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.FrequencyField</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Symbol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PositionProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProbabilityProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DocumentProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LabelProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalMark</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>Says whether the letters of a FASTA file or an alignment are bases (Dna, which includes RNA) or amino acids (Protein). That decides what an ambiguity code such as N stands for. By default the letters decide.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.SequenceAlphabet</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.SequenceAlphabet</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BestPerDocument</maml:name>
        <maml:description>
          <maml:para>Keeps only each document's best result over all the patterns, with every tie. Use it to give each read its likeliest barcode.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BothStrands</maml:name>
        <maml:description>
          <maml:para>Also seeks the reverse complement of each pattern, which must be DNA or RNA. Such a match has Strand -, and its positions still count along the text as it is written. A palindrome matches once on each strand.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Keeps upper and lower case apart. By default, symbols that differ only in case are one symbol and their probabilities add up. An index that was built without this switch serves both kinds of search.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Circular</maml:name>
        <maml:description>
          <maml:para>Takes each document for a ring, as a plasmid is. A match may run on from the document's end to its start, and its End then counts past the length. Each document is held whole.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalMark</maml:name>
        <maml:description>
          <maml:para>The decimal mark of a table, for numbers such as 1,200 that could be read either way. By default it is the mark that the other cells use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between the cells of a table file. By default a sep= line says, or else it is a tab, semicolon, bar, comma or blanks, whichever fits.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DocumentProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that says which document a row is in, such as a patient or a recording. Its values become the ids. By default the table is one document.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Edit</maml:name>
        <maml:description>
          <maml:para>Finds every stretch whose best guess is within this many substitutions, insertions and deletions of the pattern, one for each site. Probability ranks them: an edit is cheap only where the source was in doubt. -Threshold then defaults to 0. It excludes -Mismatch.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of text files that have no byte order mark and are not UTF-8. Give a name such as latin1 or windows-1252, a code page, or an Encoding object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the files. By default each file's content decides, and a file that cannot be told is an error. See about_UncertainPS_Formats.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.UncertainFormat</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainFormat</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FrequencyField</maml:name>
        <maml:description>
          <maml:para>Where the files of -VariantPath have their frequencies: AF, AC (with AN), AD (the share of the reads) or GT. Auto takes the first of these that a line has. Use AD for a pool or a tumour that was called as one diploid.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.FrequencyField</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.FrequencyField</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ignore</maml:name>
        <maml:description>
          <maml:para>What makes no difference between the pattern and the text. Give any of these, with commas.</maml:para>
          <maml:para>- Accent: letters are equal without their marks, and ß is ss.
- Punctuation, Space: these are passed over in the pattern and the text, up to 8 in a row. On tokens, Space also lets the text be cut into tokens elsewhere.
- Filler: um, uh, er and the like are passed over.
- None: everything counts. This is the default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.IgnoredText</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.IgnoredText</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Index</maml:name>
        <maml:description>
          <maml:para>Indexes to read, as objects or as the paths of saved ones. An index holds its documents, so its source files are not needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Uncertain strings to read, such as those of New-UncertainString, ConvertTo-UncertainString or Import-UncertainString.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LabelProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that names each position, such as an epoch or a frame. A match gives that of its first position as Label. By default it is the position's column, or else a first column whose values all differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumStart</maml:name>
        <maml:description>
          <maml:para>The last position of a document at which a match may start. Use 1 for a barcode or primer that must begin the read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Merge</maml:name>
        <maml:description>
          <maml:para>Joins the overlapping matches of one pattern on one strand into a single run, which has the probability of the best of them.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumOverlap</maml:name>
        <maml:description>
          <maml:para>Lets the pattern hang off a document's start or end, as an adapter does off a read, if this many of its symbols lie inside. The edits or mismatches allowed shrink in proportion, and a whole match outranks one that hangs off.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Mismatch</maml:name>
        <maml:description>
          <maml:para>How many positions may differ from the pattern, from 0 to 1000. The probability is then that at most so many differ. A symbol can be replaced, but not inserted or deleted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NearEnd</maml:name>
        <maml:description>
          <maml:para>Keeps only the matches that start in this many first positions of a document, or end in as many last ones.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to read. Wildcards are allowed in text, and a file object is taken literally. A file may be compressed, or be a saved index.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>What to seek: text, a hashtable of names to patterns, or objects with a Pattern (or Sequence) and a Name. Any number are sought in one pass. Patterns can also be piped in when the source is a parameter.</maml:para>
          <maml:para>In tokens, such as words or labels, white space parts a pattern, and quotes hold a token together. NNAV means N N A V if every token is one character. Put a pattern such as '007' in quotes, or PowerShell may read it as a number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternPath</maml:name>
        <maml:description>
          <maml:para>Files of patterns: a list with one on each line, FASTA, an Illumina sample sheet, or a table with a header. A table's patterns are in its Pattern or Sequence column, else in its column of bases.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PerFile</maml:name>
        <maml:description>
          <maml:para>Gives a row for each file and pattern, with Path. The files of an index are those that it was built from.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>PipelineInput</maml:name>
        <maml:description>
          <maml:para>Takes what is piped in and tells its kind by its type, as INPUTS describes. You need never name this parameter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PositionProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the position in a long table, which has a row for each symbol at each position. Rows may come in any order. Given alone, it sorts a wide table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProbabilityProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the probability in a long table. Columns called position, symbol and probability are found without being named.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>QualityEncoding</maml:name>
        <maml:description>
          <maml:para>How FASTQ files spell their qualities. The default, Phred33, is that of every current instrument. Phred64 is Illumina 1.3 to 1.7, and Solexa is older. None ignores the qualities, in SAM and BAM too, and takes every base as certain. It is never guessed, but a file that looks like another encoding gets a warning.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.QualityEncoding</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.QualityEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>Phred33</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too. A wildcard such as scans/*.hocr then matches files at any depth.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Session</maml:name>
        <maml:description>
          <maml:para>PowerShell sessions to search at once, each with UncertainPS installed or imported. -Index, -Path and -LiteralPath then name files on each host, while -PatternPath is read here.</maml:para>
          <maml:para>Matches and documents carry PSComputerName. Measures, -Top and -Quiet cover all the hosts together. A host that fails is an error that names it, and the others still answer.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.Runspaces.PSSession[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.Runspaces.PSSession[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Symbol</maml:name>
        <maml:description>
          <maml:para>The columns that hold the probabilities in a wide table, which has a row for each position and a column for each symbol. For a table with no header, name every column in order.</maml:para>
          <maml:para>By default they are the columns that sum to 1. A shared affix that means probability is removed, so p_N2 is the symbol N2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the symbol in a long table. If no column gives the position, each row is one; if none gives the probability, the symbol is certain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Syntax</maml:name>
        <maml:description>
          <maml:para>How a pattern is read.</maml:para>
          <maml:para>- Literal: each symbol stands for itself.
- Wildcard: ? is any symbol, and [abc] or [a-z] is any of those. In tokens, write N2 ? [N3 REM].
- Iupac: the nucleotide codes, where R is A or G, and N or I is anything. N{0,8} is a repeat, and no mismatch or edit may touch what is in &lt;…&gt;.
- Regex: a regular expression in .NET's spelling, without back-references, look-around or lazy repeats. It gives one match for each site. In tokens an atom is a token, as in badge .{0,5} door_forced, and /cancel.*/ is a token whose text fits.</maml:para>
          <maml:para>A class gives one match, with the sum of its members' probabilities.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.PatternSyntax</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.PatternSyntax</maml:name>
        </dev:type>
        <dev:defaultValue>Literal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Threshold</maml:name>
        <maml:description>
          <maml:para>The least probability that counts as a match, from 0 to 1. A tie counts, and 0 finds every occurrence that is possible. A probability is a product over the pattern's positions, so longer patterns need lower thresholds. See about_UncertainPS. With -Edit it defaults to 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSec</maml:name>
        <maml:description>
          <maml:para>How many seconds a host of -Session may be silent before it is given up, with an error. 0 means no limit. A host that is only slow is not silent: it sends a sign of life every second.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>60</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that gives each position's time, or two columns for its start and end. A time is in seconds, h:mm:ss, or an ISO 8601 date. Matches then have StartTime and EndTime, in seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>VariantPath</maml:name>
        <maml:description>
          <maml:para>VCF files to lay over FASTA sequences. Each allele gets its frequency and the reference the rest, so a pattern across an insertion or a deletion loses that share. A match's Label names the variants under it. Variants that failed a filter are skipped, with a warning that counts them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Matches only whole words, as \b on both sides of the pattern does. A token is always a whole word.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files or folders to search, as from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Uncertain strings to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An index to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Documents, or matches, that another search found. Only those documents are searched.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Patterns, when the source is a parameter. Otherwise, paths to search.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Patterns as objects with a Pattern or Sequence, such as the rows of Import-Csv, when the source is a parameter.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainMeasure</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each pattern.

- Pattern, PatternName: what was sought.
- Count: the number of matches.
- DocumentCount: the number of documents with a match.
- ExpectedCount: the sum of the matches' probabilities.
- MaximumProbability: that of the likeliest match, or 0.
- Path: with -PerFile, the file whose documents were counted.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>ExpectedCount covers only the matches. For the expected number of all occurrences, give -Threshold 0.

A file that cannot be read is a non-terminating error that gives the file, line and cause. The documents before the fault, and the other files, are still counted.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Count matches, and how many to expect ---------</maml:title>
        <dev:code>New-UncertainString 'a[b:0.5,c:0.5]a[b:0.25,c:0.75]' |
    Measure-UncertainSubstring ab, cb |
    Format-Table Pattern, Count, ExpectedCount

Pattern Count ExpectedCount
------- ----- -------------
ab          2          0.75
cb          0          0.00</dev:code>
        <dev:remarks>
          <maml:para>ab matches twice, at 0.5 and 0.25, so 0.75 real occurrences are to be expected.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Compare thresholds ---------</maml:title>
        <dev:code>foreach ($threshold in 0.5, 0.1, 0.01, 0.001) {
    Measure-UncertainSubstring GATTACA reads.fastq.gz -Threshold $threshold |
        Select-Object @{ Name = 'Threshold'; Expression = { $threshold } }, Count, ExpectedCount
}</dev:code>
        <dev:remarks>
          <maml:para>A probability assumes that nothing is known beforehand, so matches that add little to ExpectedCount may still be real. When the pattern is known to be likely, as a guide or a barcode is in its own library, lower the threshold and go by Count.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Screen reads for named sequences ---------</maml:title>
        <dev:code>$adapters = @{ Illumina = 'AGATCGGAAGAGC'; Nextera = 'CTGTCTCTTATA' }
Measure-UncertainSubstring $adapters reads/ -Recurse -BothStrands</dev:code>
        <dev:remarks>
          <maml:para>The keys of the hashtable become PatternName.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-UncertainDocument</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-UncertainReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-UncertainIndex</command:name>
      <maml:description>
        <maml:para>Builds an index, to search the same documents many times.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>UncertainIndex</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Indexes files, uncertain strings or the documents of other indexes. An index changes the speed only: it gives the same results as a scan, for every pattern and threshold.

Most indexes need only a path and -OutFile. The other settings change only speed and size, or say how to read an unusual file.

The index is built in memory, unless -OutFile names a file. Then it is written as it is built, so the input may be larger than the memory.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-UncertainIndex</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumThreshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumLength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MemoryLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSec</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Index</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PipelineInput</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">UncertainFormat</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.UncertainFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>QualityEncoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">QualityEncoding</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.QualityEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceAlphabet</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.SequenceAlphabet</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VariantPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FrequencyField</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FrequencyField</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.FrequencyField</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Symbol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PositionProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProbabilityProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DocumentProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LabelProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalMark</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>Says whether the letters of a FASTA file or an alignment are bases (Dna, which includes RNA) or amino acids (Protein). That decides what an ambiguity code such as N stands for. By default the letters decide.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.SequenceAlphabet</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.SequenceAlphabet</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Keeps upper and lower case apart. By default, symbols that differ only in case are one symbol and their probabilities add up. An index that was built without this switch serves both kinds of search.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before anything is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalMark</maml:name>
        <maml:description>
          <maml:para>The decimal mark of a table, for numbers such as 1,200 that could be read either way. By default it is the mark that the other cells use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between the cells of a table file. By default a sep= line says, or else it is a tab, semicolon, bar, comma or blanks, whichever fits.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DocumentProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that says which document a row is in, such as a patient or a recording. Its values become the ids. By default the table is one document.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of text files that have no byte order mark and are not UTF-8. Give a name such as latin1 or windows-1252, a code page, or an Encoding object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the files. By default each file's content decides, and a file that cannot be told is an error. See about_UncertainPS_Formats.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.UncertainFormat</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainFormat</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FrequencyField</maml:name>
        <maml:description>
          <maml:para>Where the files of -VariantPath have their frequencies: AF, AC (with AN), AD (the share of the reads) or GT. Auto takes the first of these that a line has. Use AD for a pool or a tumour that was called as one diploid.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.FrequencyField</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.FrequencyField</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The longest pattern that the index looks up whole, or 0 for any length. Longer patterns are found through their parts. A shorter horizon makes a smaller index. By default it is chosen from the data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Index</maml:name>
        <maml:description>
          <maml:para>Indexes to read, as objects or as the paths of saved ones. An index holds its documents, so its source files are not needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Uncertain strings to read, such as those of New-UncertainString, ConvertTo-UncertainString or Import-UncertainString.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LabelProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that names each position, such as an epoch or a frame. A match gives that of its first position as Label. By default it is the position's column, or else a first column whose values all differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MemoryLimit</maml:name>
        <maml:description>
          <maml:para>The most memory that the work may add to the PowerShell process, such as 2GB. The least is 16MB. A lower limit cuts a dense index into more segments, and each search looks in all of them. A sampled index that goes to a file uses temporary files instead.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>What the machine has free</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumLength</maml:name>
        <maml:description>
          <maml:para>The shortest pattern that the index speeds up, from 1 to 1000. A shorter one is answered by a scan of the stored text. 1 gives the dense index of the paper; anything higher gives a sampled index, which is many times smaller and quicker to build, and whose size depends on no threshold. By default it is 1 up to about 16 million positions, and beyond that 20 for bases, 8 for letters and 3 for words.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>Chosen from the data</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumThreshold</maml:name>
        <maml:description>
          <maml:para>The lowest threshold that the index looks up directly, from 1e-9 to 1. Searches below it are answered too, though a short pattern may then be scanned for. A lower one makes a larger index.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error if the file exists. By default it is replaced, once the new one is complete.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>Saves the index to this file while building it, and returns it open. The usual extension is .uidx. The folder must exist, and no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to read. Wildcards are allowed in text, and a file object is taken literally. A file may be compressed, or be a saved index.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>PipelineInput</maml:name>
        <maml:description>
          <maml:para>Takes what is piped in and tells its kind by its type, as INPUTS describes. You need never name this parameter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PositionProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the position in a long table, which has a row for each symbol at each position. Rows may come in any order. Given alone, it sorts a wide table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProbabilityProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the probability in a long table. Columns called position, symbol and probability are found without being named.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>QualityEncoding</maml:name>
        <maml:description>
          <maml:para>How FASTQ files spell their qualities. The default, Phred33, is that of every current instrument. Phred64 is Illumina 1.3 to 1.7, and Solexa is older. None ignores the qualities, in SAM and BAM too, and takes every base as certain. It is never guessed, but a file that looks like another encoding gets a warning.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.QualityEncoding</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.QualityEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>Phred33</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too. A wildcard such as scans/*.hocr then matches files at any depth.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Symbol</maml:name>
        <maml:description>
          <maml:para>The columns that hold the probabilities in a wide table, which has a row for each position and a column for each symbol. For a table with no header, name every column in order.</maml:para>
          <maml:para>By default they are the columns that sum to 1. A shared affix that means probability is removed, so p_N2 is the symbol N2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the symbol in a long table. If no column gives the position, each row is one; if none gives the probability, the symbol is certain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads that build at once. Fewer are used if -MemoryLimit is too low for them all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The number of cores, up to 8</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSec</maml:name>
        <maml:description>
          <maml:para>How many seconds to wait while another command writes the same index, before the error IndexBusy.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>300</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that gives each position's time, or two columns for its start and end. A time is in seconds, h:mm:ss, or an ISO 8601 date. Matches then have StartTime and EndTime, in seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>Allows searches with -Approximate, and says how far below its threshold such a search may go. By default the index has none. A small tolerance can make the index several times as large.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>VariantPath</maml:name>
        <maml:description>
          <maml:para>VCF files to lay over FASTA sequences. Each allele gets its frequency and the reference the rest, so a pattern across an insertion or a deletion loses that share. A match's Label names the variants under it. Variants that failed a filter are skipped, with a warning that counts them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files or folders to index, as from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Uncertain strings to index.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An index, whose documents are read.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths to index.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Its properties are DocumentCount, PositionCount, MinimumThreshold, MinimumLength, Tolerance, Horizon, CaseSensitive, SizeInBytes, SegmentCount and Path. Dispose() frees its memory or its file.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A source that cannot be read is an error that says what the index lacks.

An index that would not fit in the memory or on the disk is refused early with IndexTooLarge, which names settings that would fit.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Index some pages, and search them ---------</maml:title>
        <dev:code>$index = Get-ChildItem scans/*.hocr | New-UncertainIndex -MinimumThreshold 0.01
$index | Find-UncertainSubstring Dormouse -Threshold 0.01
$index | Find-UncertainSubstring Gryphon -Threshold 0.05</dev:code>
        <dev:remarks>
          <maml:para>The files are read once, and each search uses the index.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Build straight to a file ---------</maml:title>
        <dev:code>New-UncertainIndex reads/ -Recurse -OutFile all.uidx -MemoryLimit 2GB -ErrorAction Stop</dev:code>
        <dev:remarks>
          <maml:para>With -ErrorAction Stop, nothing is written if any file cannot be read.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Rebuild with other settings ---------</maml:title>
        <dev:code>New-UncertainIndex -Index reads.uidx -OutFile reads.uidx -MinimumThreshold 0.05 -Tolerance 0.01</dev:code>
        <dev:remarks>
          <maml:para>The documents come from the index itself, so the source files are not needed.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Add-UncertainDocument</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS_Index</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-UncertainString</command:name>
      <maml:description>
        <maml:para>Makes an uncertain string from notation or from hashtables.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>UncertainString</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Makes a document whose every position is a probability distribution. In notation, a bare character is certain and brackets hold the choices of one position: P[S:0.7,F:0.3]FP. A backslash escapes the next character.

A position's probabilities may sum to less than 1, and are not rescaled. If a symbol is longer than one character, the string is of tokens, and white space parts them.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-UncertainString</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Text</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Id</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Correlation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tokens</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-UncertainString</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Position</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Id</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Correlation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tokens</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Correlation</maml:name>
        <maml:description>
          <maml:para>Hashtables that each make a symbol depend on another position. symbol at position has the probability ifPresent when givenSymbol is at givenPosition, and otherwise ifAbsent. That replaces any plain probability of the symbol. A cycle is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>The string's id. By default it is the Id of a piped object, or else string1, string2 and so on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Position</maml:name>
        <maml:description>
          <maml:para>The positions of one string, in order. Each is a symbol, which is certain, or a hashtable of symbols and probabilities.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Text</maml:name>
        <maml:description>
          <maml:para>Notation, such as 'P[S:0.7,F:0.3]FP'. Each text makes one string.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tokens</maml:name>
        <maml:description>
          <maml:para>Makes a string of tokens even if no symbol in brackets is longer than one character, so that 'send cash' is two positions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Notation.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An object with notation as its Text, and perhaps an Id, such as a row of Import-Csv.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainString</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Its properties are Id, Length, Path and BestGuess, the likeliest symbol of each position. ToString() gives its notation.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A negative probability, NaN or a sum above 1.05 is an error that names the position.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Use notation ---------</maml:title>
        <dev:code>New-UncertainString 'P[S:0.7,F:0.3]FP' -Id peptide |
    Format-Table Id, Length, BestGuess

Id      Length BestGuess
--      ------ ---------
peptide      4 PSFP</dev:code>
        <dev:remarks>
          <maml:para>The second position is S with probability 0.7, and F with 0.3.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Use tokens ---------</maml:title>
        <dev:code>$night = New-UncertainString -Position WAKE, @{ N1 = 0.6; N2 = 0.4 }, N2
$night | Find-UncertainSubstring 'N2 N2'</dev:code>
        <dev:remarks>
          <maml:para>Each position is a symbol, or a hashtable of symbols and probabilities.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Make one position depend on another ---------</maml:title>
        <dev:code>$rule = @{ position = 3; symbol = 'z'; givenPosition = 1; givenSymbol = 'e'; ifPresent = 0.3; ifAbsent = 0.4 }
New-UncertainString '[e:0.6,f:0.4]qz' -Correlation $rule |
    Find-UncertainSubstring eqz, qz |
    Format-Table Pattern, Probability

Pattern Probability
------- -----------
eqz            0.18
qz             0.34</dev:code>
        <dev:remarks>
          <maml:para>eqz covers the e, so it has 0.6 x 0.3. qz does not, so it has 0.6 x 0.3 + 0.4 x 0.4.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Expand-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Remove-UncertainDocument</command:name>
      <maml:description>
        <maml:para>Removes documents from a saved index.</maml:para>
      </maml:description>
      <command:verb>Remove</command:verb>
      <command:noun>UncertainDocument</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Removes documents by their id, by the file that they came from, or as the results of a search. Source files are not touched.

One command is one change: searches see all of it or none. An id or path that the index does not hold is an error, and the rest are still removed.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Remove-UncertainDocument</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Index</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="Id">
          <maml:name>DocumentId</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MemoryLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSec</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before anything is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="Id">
        <maml:name>DocumentId</maml:name>
        <maml:description>
          <maml:para>The ids of the documents to remove, matched exactly. With -Path, only documents from those files are removed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Index</maml:name>
        <maml:description>
          <maml:para>The saved index to change: its path, or the open index. An open index that is given here shows the change too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What to remove: an id, a file, an uncertain string, or a result with a DocumentId. Without -Index, it is the saved index to change.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MemoryLimit</maml:name>
        <maml:description>
          <maml:para>The most memory that the work may add to the PowerShell process, such as 2GB. The least is 16MB. A lower limit cuts a dense index into more segments, and each search looks in all of them. A sampled index that goes to a file uses temporary files instead.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>What the machine has free</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Returns the saved index, open. By default there is no output.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The source files, or their folders, whose documents to remove. Wildcards are matched against the paths in the index, so the files may be gone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads that build at once. Fewer are used if -MemoryLimit is too low for them all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The number of cores, up to 8</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSec</maml:name>
        <maml:description>
          <maml:para>How many seconds to wait while another command writes the same index, before the error IndexBusy.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>300</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Ids.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files whose documents to remove.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Matches, documents or uncertain strings.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The saved index to change, without -Index.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A removed document is no longer found, but its text stays in the file until that part is next rebuilt. To erase it now, rebuild the index with New-UncertainIndex -Index reads.uidx -OutFile reads.uidx and the settings that you want.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Remove documents by id ---------</maml:title>
        <dev:code>Remove-UncertainDocument reads.uidx read1, read2 -PassThru</dev:code>
        <dev:remarks>
          <maml:para>Every document with one of these ids goes.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Remove the documents of some files ---------</maml:title>
        <dev:code>Remove-UncertainDocument reads.uidx -Path reads/run7*.fastq.gz</dev:code>
        <dev:remarks>
          <maml:para>The files need not exist any more. Add -WhatIf to see first how many documents would go.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Remove what a search finds ---------</maml:title>
        <dev:code>Get-UncertainDocument AGATCGGAAGAGC -Index reads.uidx -Threshold 0.5 |
    Remove-UncertainDocument reads.uidx</dev:code>
        <dev:remarks>
          <maml:para>Each result removes the document with its id and its path.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Add-UncertainDocument</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-UncertainDocument</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS_Index</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-UncertainIndex</command:name>
      <maml:description>
        <maml:para>Checks that a saved index is whole, and that its sources have not changed.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>UncertainIndex</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Reads every byte of a saved index and checks it. The result is $true if the file is sound. Otherwise an error says what is wrong, and the result is $false.

A source file that has changed or gone since it was indexed gets a warning. The index is still sound, and answers from the documents that it holds.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-UncertainIndex</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Index">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Test-UncertainIndex</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue)" position="0" aliases="Index">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Saved indexes, or folders that hold them. Wildcards are allowed in text. Other files in a folder are passed over.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too. A wildcard such as scans/*.hocr then matches files at any depth.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Saved indexes, or folders that hold them.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Their paths.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>UncertainPS.UncertainIndex</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An open index, whose file is checked.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each index.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A search checks the parts that it reads, so a damaged index gives an error and no wrong answer even without this cmdlet.

A source counts as changed when its size or its time of last write differs. Add-UncertainDocument brings it up to date.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Check an index ---------</maml:title>
        <dev:code>Test-UncertainIndex reads.uidx

True</dev:code>
        <dev:remarks>
          <maml:para>Run this after copying an index to another disk or machine.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Rebuild an index if it is damaged or missing ---------</maml:title>
        <dev:code>if (-not (Test-UncertainIndex scans.uidx -ErrorAction SilentlyContinue)) {
    New-UncertainIndex scans/ -OutFile scans.uidx
}</dev:code>
        <dev:remarks>
          <maml:para>-ErrorAction SilentlyContinue hides the reason.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Add-UncertainDocument</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS_Index</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Update-UncertainIndex</command:name>
      <maml:description>
        <maml:para>Makes a saved index hold what its source holds now, and reads only the files that are new or changed.</maml:para>
      </maml:description>
      <command:verb>Update</command:verb>
      <command:noun>UncertainIndex</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Compares the files of the source with those that the index holds, by size and time of last write. It adds the new ones, replaces the changed ones and removes those that are no longer in the source. If there is no index yet, it creates one.

A changed file is read with the options that it was indexed with, such as -Format or -VariantPath, but for those that you give now. A file also counts as changed when its variants have.

One command is one change: searches see all of it or none. With nothing to do, it costs about a listing of the folder and writes nothing.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Update-UncertainIndex</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Index</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumThreshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumLength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MemoryLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSec</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PipelineInput</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">UncertainFormat</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.UncertainFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>QualityEncoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">QualityEncoding</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.QualityEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceAlphabet</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.SequenceAlphabet</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VariantPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FrequencyField</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FrequencyField</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.FrequencyField</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Symbol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PositionProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProbabilityProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DocumentProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LabelProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalMark</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>Says whether the letters of a FASTA file or an alignment are bases (Dna, which includes RNA) or amino acids (Protein). That decides what an ambiguity code such as N stands for. By default the letters decide.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.SequenceAlphabet</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.SequenceAlphabet</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Keeps upper and lower case apart. By default, symbols that differ only in case are one symbol and their probabilities add up. An index that was built without this switch serves both kinds of search.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before anything is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalMark</maml:name>
        <maml:description>
          <maml:para>The decimal mark of a table, for numbers such as 1,200 that could be read either way. By default it is the mark that the other cells use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between the cells of a table file. By default a sep= line says, or else it is a tab, semicolon, bar, comma or blanks, whichever fits.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DocumentProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that says which document a row is in, such as a patient or a recording. Its values become the ids. By default the table is one document.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of text files that have no byte order mark and are not UTF-8. Give a name such as latin1 or windows-1252, a code page, or an Encoding object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the files. By default each file's content decides, and a file that cannot be told is an error. See about_UncertainPS_Formats.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.UncertainFormat</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainFormat</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FrequencyField</maml:name>
        <maml:description>
          <maml:para>Where the files of -VariantPath have their frequencies: AF, AC (with AN), AD (the share of the reads) or GT. Auto takes the first of these that a line has. Use AD for a pool or a tumour that was called as one diploid.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AF</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AC</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AD</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GT</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.FrequencyField</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.FrequencyField</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The longest pattern that the index looks up whole, or 0 for any length. Longer patterns are found through their parts. A shorter horizon makes a smaller index. By default it is chosen from the data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Index</maml:name>
        <maml:description>
          <maml:para>The saved index to update, or the path at which to create it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Files or folders of the source, as objects. Uncertain strings are refused, because nothing tells when they have changed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LabelProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that names each position, such as an epoch or a frame. A match gives that of its first position as Label. By default it is the position's column, or else a first column whose values all differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MemoryLimit</maml:name>
        <maml:description>
          <maml:para>The most memory that the work may add to the PowerShell process, such as 2GB. The least is 16MB. A lower limit cuts a dense index into more segments, and each search looks in all of them. A sampled index that goes to a file uses temporary files instead.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>What the machine has free</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumLength</maml:name>
        <maml:description>
          <maml:para>The shortest pattern that the index speeds up, from 1 to 1000. A shorter one is answered by a scan of the stored text. 1 gives the dense index of the paper; anything higher gives a sampled index, which is many times smaller and quicker to build, and whose size depends on no threshold. By default it is 1 up to about 16 million positions, and beyond that 20 for bases, 8 for letters and 3 for words.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>Chosen from the data</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumThreshold</maml:name>
        <maml:description>
          <maml:para>The lowest threshold that the index looks up directly, from 1e-9 to 1. Searches below it are answered too, though a short pattern may then be scanned for. A lower one makes a larger index.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The whole source: files, folders or wildcards. The documents of any other file are removed from the index.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>PipelineInput</maml:name>
        <maml:description>
          <maml:para>Takes what is piped in and tells its kind by its type, as INPUTS describes. You need never name this parameter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PositionProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the position in a long table, which has a row for each symbol at each position. Rows may come in any order. Given alone, it sorts a wide table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProbabilityProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the probability in a long table. Columns called position, symbol and probability are found without being named.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>QualityEncoding</maml:name>
        <maml:description>
          <maml:para>How FASTQ files spell their qualities. The default, Phred33, is that of every current instrument. Phred64 is Illumina 1.3 to 1.7, and Solexa is older. None ignores the qualities, in SAM and BAM too, and takes every base as certain. It is never guessed, but a file that looks like another encoding gets a warning.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.QualityEncoding</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.QualityEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>Phred33</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in the subfolders of a folder too. A wildcard such as scans/*.hocr then matches files at any depth.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Symbol</maml:name>
        <maml:description>
          <maml:para>The columns that hold the probabilities in a wide table, which has a row for each position and a column for each symbol. For a table with no header, name every column in order.</maml:para>
          <maml:para>By default they are the columns that sum to 1. A shared affix that means probability is removed, so p_N2 is the symbol N2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the symbol in a long table. If no column gives the position, each row is one; if none gives the probability, the symbol is certain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads that build at once. Fewer are used if -MemoryLimit is too low for them all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The number of cores, up to 8</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSec</maml:name>
        <maml:description>
          <maml:para>How many seconds to wait while another command writes the same index, before the error IndexBusy.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>300</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that gives each position's time, or two columns for its start and end. A time is in seconds, h:mm:ss, or an ISO 8601 date. Matches then have StartTime and EndTime, in seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>Allows searches with -Approximate, and says how far below its threshold such a search may go. By default the index has none. A small tolerance can make the index several times as large.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>VariantPath</maml:name>
        <maml:description>
          <maml:para>VCF files to lay over FASTA sequences. Each allele gets its frequency and the reference the rest, so a pattern across an insertion or a deletion loses that share. A match's Label names the variants under it. Variants that failed a filter are skipped, with a warning that counts them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.IO.FileSystemInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>All the files or folders of the source, as from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Their paths.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainFileChange</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each file that was touched, after the change is made. Path is the file, and Change is Added, Changed, Removed or Failed.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A file that cannot be read is an error and keeps its old documents. With -ErrorAction Stop the index stays as it was.

A source that is missing, or a wildcard that matches nothing, is an error, and what the index holds from there is kept. So is every file that still exists, in case the source was mistyped. Documents that came from no file are always kept.

-MinimumThreshold, -Tolerance, -Horizon, -MinimumLength and -CaseSensitive apply only when the index is created.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Keep an index in step with a folder ---------</maml:title>
        <dev:code>Update-UncertainIndex scans.uidx scans/ -Recurse -Include *.hocr</dev:code>
        <dev:remarks>
          <maml:para>The first run builds the index. Each later one lists only the files that it touched.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Follow a folder and one more file ---------</maml:title>
        <dev:code>Update-UncertainIndex reads.uidx reads/, today.fastq.gz</dev:code>
        <dev:remarks>
          <maml:para>Name the whole source each time, since the documents of any other file are removed. -WhatIf shows what would change.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Add-UncertainDocument</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-UncertainIndex</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS_Index</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Watch-UncertainSubstring</command:name>
      <maml:description>
        <maml:para>Gives each match in a live stream as soon as it is likely enough.</maml:para>
      </maml:description>
      <command:verb>Watch</command:verb>
      <command:noun>UncertainSubstring</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Takes the rows of a table from the pipeline, or follows a growing file or a pipe that holds a table, FASTQ or JSON Lines. It goes on until it is stopped, the pipeline or pipe ends, or -TimeoutSec passes with nothing new.

A match comes out when the position that brings it to the threshold arrives, once for each site, with its extent and probability so far. Rows of different documents may interleave, and positions count from each document's start. Memory grows with the documents, not with time.

A half-written line waits. A file that is rotated or cut is followed anew.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Watch-UncertainSubstring</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Threshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Syntax</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">PatternSyntax</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.PatternSyntax</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mismatch</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Edit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ignore</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IgnoredText</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.IgnoredText</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumOverlap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BothStrands</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumStart</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Id</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">UncertainFormat</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.UncertainFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>QualityEncoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">QualityEncoding</command:parameterValue>
          <dev:type>
            <maml:name>UncertainPS.QualityEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSec</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Symbol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PositionProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProbabilityProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DocumentProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LabelProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalMark</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BothStrands</maml:name>
        <maml:description>
          <maml:para>Also seeks the reverse complement of each pattern, which must be DNA or RNA. Such a match has Strand -, and its positions still count along the text as it is written. A palindrome matches once on each strand.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Keeps upper and lower case apart. By default, symbols that differ only in case are one symbol and their probabilities add up. An index that was built without this switch serves both kinds of search.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Context</maml:name>
        <maml:description>
          <maml:para>How many positions to show on each side of a match. Their likeliest reading goes in Before and After.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalMark</maml:name>
        <maml:description>
          <maml:para>The decimal mark of a table, for numbers such as 1,200 that could be read either way. By default it is the mark that the other cells use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">.</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">,</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between the cells of a table file. By default a sep= line says, or else it is a tab, semicolon, bar, comma or blanks, whichever fits.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DocumentProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that says which document a row is in, such as a patient or a recording. Its values become the ids. By default the table is one document.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Edit</maml:name>
        <maml:description>
          <maml:para>Finds every stretch whose best guess is within this many substitutions, insertions and deletions of the pattern, one for each site. Probability ranks them: an edit is cheap only where the source was in doubt. -Threshold then defaults to 0. It excludes -Mismatch.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of text files that have no byte order mark and are not UTF-8. Give a name such as latin1 or windows-1252, a code page, or an Encoding object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files whose names match one of these wildcards, even if -Include names them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the file: Csv, Fastq or JsonLines. No other can be watched. With Auto, the first line decides.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fastq</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Clustal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Stockholm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AlignedFasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Matrix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hocr</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Alto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Whisper</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AmazonTranscribe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Watson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleSpeech</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Deepgram</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AssemblyAI</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ctm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WebVtt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Srt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LogProbs</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AzureDocument</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Textract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoogleVision</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PageXml</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TesseractTsv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bam</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.UncertainFormat</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainFormat</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Names the document of a table that has only one. By default it is the file's name, or table for rows in the pipeline.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ignore</maml:name>
        <maml:description>
          <maml:para>What makes no difference between the pattern and the text. Give any of these, with commas.</maml:para>
          <maml:para>- Accent: letters are equal without their marks, and ß is ss.
- Punctuation, Space: these are passed over in the pattern and the text, up to 8 in a row. On tokens, Space also lets the text be cut into tokens elsewhere.
- Filler: um, uh, er and the like are passed over.
- None: everything counts. This is the default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Accent</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Punctuation</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Space</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Filler</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.IgnoredText</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.IgnoredText</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Reads only the files whose names match one of these wildcards, such as *.hocr. Folders are entered whatever their names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A row of a table: an object, a hashtable, or an array of numbers that -Symbol names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LabelProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that names each position, such as an epoch or a frame. A match gives that of its first position as Label. By default it is the position's column, or else a first column whose values all differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file or pipe to follow, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumStart</maml:name>
        <maml:description>
          <maml:para>The last position of a document at which a match may start. Use 1 for a barcode or primer that must begin the read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumOverlap</maml:name>
        <maml:description>
          <maml:para>Lets the pattern hang off a document's start or end, as an adapter does off a read, if this many of its symbols lie inside. The edits or mismatches allowed shrink in proportion, and a whole match outranks one that hangs off.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Mismatch</maml:name>
        <maml:description>
          <maml:para>How many positions may differ from the pattern, from 0 to 1000. The probability is then that at most so many differ. A symbol can be replaced, but not inserted or deleted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Divides each position's values by their sum, for counts or weights. A lone confidence becomes 1. By default values are kept as given, and a sum above 1.05 is an error, unless a table's values are clearly percentages.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file or pipe to follow: a table, FASTQ or JSON Lines. A wildcard must match one file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>What to watch for: text, a hashtable of names and patterns, or objects with a Pattern or Sequence.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternPath</maml:name>
        <maml:description>
          <maml:para>Files of patterns: a list with one on each line, FASTA, an Illumina sample sheet, or a table with a header. A table's patterns are in its Pattern or Sequence column, else in its column of bases.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PositionProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the position in a long table, which has a row for each symbol at each position. Rows may come in any order. Given alone, it sorts a wide table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProbabilityProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the probability in a long table. Columns called position, symbol and probability are found without being named.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>QualityEncoding</maml:name>
        <maml:description>
          <maml:para>How FASTQ files spell their qualities. The default, Phred33, is that of every current instrument. Phred64 is Illumina 1.3 to 1.7, and Solexa is older. None ignores the qualities, in SAM and BAM too, and takes every base as certain. It is never guessed, but a file that looks like another encoding gets a warning.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Phred33</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phred64</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Solexa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.QualityEncoding</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.QualityEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>Phred33</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Symbol</maml:name>
        <maml:description>
          <maml:para>The columns that hold the probabilities in a wide table, which has a row for each position and a column for each symbol. For a table with no header, name every column in order.</maml:para>
          <maml:para>By default they are the columns that sum to 1. A shared affix that means probability is removed, so p_N2 is the symbol N2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolProperty</maml:name>
        <maml:description>
          <maml:para>The column that gives the symbol in a long table. If no column gives the position, each row is one; if none gives the probability, the symbol is certain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Syntax</maml:name>
        <maml:description>
          <maml:para>How a pattern is read.</maml:para>
          <maml:para>- Literal: each symbol stands for itself.
- Wildcard: ? is any symbol, and [abc] or [a-z] is any of those. In tokens, write N2 ? [N3 REM].
- Iupac: the nucleotide codes, where R is A or G, and N or I is anything. N{0,8} is a repeat, and no mismatch or edit may touch what is in &lt;…&gt;.
- Regex: a regular expression in .NET's spelling, without back-references, look-around or lazy repeats. It gives one match for each site. In tokens an atom is a token, as in badge .{0,5} door_forced, and /cancel.*/ is a token whose text fits.</maml:para>
          <maml:para>A class gives one match, with the sum of its members' probabilities.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Wildcard</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Iupac</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Regex</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">UncertainPS.PatternSyntax</command:parameterValue>
        <dev:type>
          <maml:name>UncertainPS.PatternSyntax</maml:name>
        </dev:type>
        <dev:defaultValue>Literal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Threshold</maml:name>
        <maml:description>
          <maml:para>The least probability that counts as a match, from 0 to 1. A tie counts, and 0 finds every occurrence that is possible. A probability is a product over the pattern's positions, so longer patterns need lower thresholds. See about_UncertainPS. With -Edit it defaults to 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSec</maml:name>
        <maml:description>
          <maml:para>Ends the watch when its file or pipe has had nothing new for this many seconds. The default, 0, waits for good. It does not apply to rows in the pipeline.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of a table that gives each position's time, or two columns for its start and end. A time is in seconds, h:mm:ss, or an ISO 8601 date. Matches then have StartTime and EndTime, in seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Matches only whole words, as \b on both sides of the pattern does. A token is always a whole word.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The rows of a table, as ConvertTo-UncertainString takes them.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>UncertainPS.UncertainMatch</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each match. It holds only plain values, so it exports whole and outlives its index.

- Pattern, PatternName: what was sought.
- DocumentId, Path: the document, and the file that it came from.
- Start, End: the first and last position, from 1.
- Probability: that the pattern occurs here.
- Strand: +, or - for the reverse complement.
- BestGuess: the likeliest reading here. Before and After are those around it, with -Context.
- Page, Box, StartTime, EndTime, Label: where the source has them. Times are in seconds.
- Value: the text that matched, which is the likeliest reading that fits the pattern.
- Distance: the edits between BestGuess and the pattern. 0 means that plain search finds it too.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A table's columns are worked out from the rows at hand, which may be just one. For a watch that runs unattended, name them with -Symbol.

A bad row is a non-terminating error that names its line. Its position is left empty, and the watch goes on. A bad FASTQ or JSON Lines record ends the watch.

A match that ends in $ or \b waits for the next position, or for the end of the stream.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Alert on a run of beats in any bed ---------</maml:title>
        <dev:code>'bed,N,V', 'a,0.1,0.9', 'b,0.9,0.1', 'a,0.2,0.8', 'a,0,1', 'a,0.1,0.9' |
    ConvertFrom-Csv |
    Watch-UncertainSubstring 'V{3,}' -Syntax Regex -DocumentProperty bed -Threshold 0.5 |
    Format-Table DocumentId, Start, End, Value

DocumentId Start End Value
---------- ----- --- -----
a              1   3 V V V</dev:code>
        <dev:remarks>
          <maml:para>The alert comes with the third V, and the fourth does not repeat it. For a file that is being written, begin with Get-Content beats.csv -Wait.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Follow a file until it falls quiet ---------</maml:title>
        <dev:code>Watch-UncertainSubstring AV beats.csv -Threshold 0.5 -TimeoutSec 1</dev:code>
        <dev:remarks>
          <maml:para>Without -TimeoutSec, it waits for more rows until you press Ctrl+C.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Wait for the first read with an adapter ---------</maml:title>
        <dev:code>Watch-UncertainSubstring AGATCGGAAGAGC reads.fastq | Select-Object -First 1</dev:code>
        <dev:remarks>
          <maml:para>The watch ends as soon as the pipeline has what it needs.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-UncertainSubstring</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-UncertainString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_UncertainPS</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>