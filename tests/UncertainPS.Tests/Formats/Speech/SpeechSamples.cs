namespace UncertainPS.Tests.Formats.Speech;

/// <summary>
/// One speech in each layout that a service documents: speaker 2 says "Send" from 1 to 2 seconds with a confidence of
/// 0.5, and "cash" from 2 to 3 with 0.25. Apostrophes stand for quotes.
/// </summary>
internal static class SpeechSamples
{
    private const string GoogleV1 = """
        {'results':[{'alternatives':[{'transcript':'Send cash.','confidence':0.9,'words':[
        {'startTime':'1s','endTime':'2.000s','word':'Send','confidence':0.5,'speakerTag':2},
        {'startTime':'2s','endTime':'3s','word':'cash.','confidence':0.25,'speakerTag':2}]}]},{'alternatives':[{}]}]}
        """;

    private const string GoogleV2 = """
        {'results':[{'resultEndOffset':'3s','alternatives':[{'words':[
        {'startOffset':'1s','endOffset':'2s','word':'Send','confidence':0.5,'speakerLabel':'2'},
        {'startOffset':'2s','endOffset':'3s','word':'cash','confidence':0.25,'speakerLabel':'2'}]}]}]}
        """;

    private const string DeepgramSend =
        "{'word':'send','punctuated_word':'Send','start':1,'end':2,'confidence':0.5,'speaker':2}";
    private const string DeepgramCash = "{'word':'cash','start':2,'end':3,'confidence':0.25,'speaker':2}";
    private const string Deepgram = $$$"""
        {'metadata':{'request_id':'r'},'results':{'channels':[{'alternatives':[{'confidence':0.9,
        'words':[{{{DeepgramSend}}},{{{DeepgramCash}}}]}]}],'utterances':[{'words':[{{{DeepgramSend}}}]}]}}
        """;

    private const string AssemblySend = "{'text':'Send','start':1000,'end':2000,'confidence':0.5,'speaker':null}";
    private const string AssemblyCash = "{'text':'cash.','start':2000,'end':3000,'confidence':0.25,'speaker':null}";

    public static Dictionary<string, (UncertainFormat Format, string Content)> ByName { get; } =
        new()
        {
            ["Azure batch, out of order"] = (
                UncertainFormat.AzureSpeech,
                """
                {'recognizedPhrases':[{'recognitionStatus':'Success','channel':0,'speaker':2,'offsetInTicks':2.0E7,
                'nBest':[{'confidence':0.9,'displayWords':[{'displayText':'$'}],
                'words':[{'word':'cash','offsetInTicks':20000000.0,'durationInTicks':10000000,'confidence':0.25}]}]},
                {'recognitionStatus':'NoMatch','channel':0,'offset':'PT0S','nBest':[]},
                {'channel':0,'speaker':2,'offset':'PT1S',
                'nBest':[{'words':[{'word':'Send','offset':'PT1S','duration':'PT1S','confidence':0.5}]}]}]}
                """
            ),
            ["Azure batch, version 2"] = (
                UncertainFormat.AzureSpeech,
                """
                {'AudioFileResults':[{'AudioFileName':'a.wav','SegmentResults':[{'ChannelNumber':null,'SpeakerId':'2',
                'NBest':[{'Words':[{'Word':'Send','Offset':10000000,'Duration':10000000,'Confidence':0.5},
                {'Word':'cash','Offset':20000000,'Duration':10000000,'Confidence':0.25}]}]}]}]}
                """
            ),
            ["Azure fast"] = (
                UncertainFormat.AzureSpeech,
                """
                {'combinedPhrases':[{'text':'Send cash.'}],'phrases':[
                {'speaker':2,'offsetMilliseconds':900,'text':'Send','confidence':0.5,
                'words':[{'text':'Send','offsetMilliseconds':1000,'durationMilliseconds':1000}]},
                {'speaker':2,'offsetMilliseconds':2000,'durationMilliseconds':1000,'text':'cash.','confidence':0.25}]}
                """
            ),
            ["Azure fast, preview"] = (
                UncertainFormat.AzureSpeech,
                """
                {'combinedPhrases':[],'phrases':[
                {'speaker':2,'offset':1000,'duration':1000,'text':'Send','confidence':0.5},
                {'speaker':2,'offset':2000,'duration':1000,'text':'cash.','confidence':0.25}]}
                """
            ),
            ["Azure SDK"] = (
                UncertainFormat.AzureSpeech,
                """
                {'RecognitionStatus':'InitialSilenceTimeout','Offset':0,'Duration':10000000}
                {'RecognitionStatus':'Success','SpeakerId':'2','NBest':[{'Confidence':0.9,'Lexical':'send cash',
                'Words':[{'Word':'Send','Offset':10000000,'Duration':10000000,'Confidence':0.5},
                {'Word':'cash','Offset':20000000,'Duration':10000000,'Confidence':0.25}]}]}
                """
            ),
            ["Google 1"] = (UncertainFormat.GoogleSpeech, GoogleV1),
            ["Google 2"] = (UncertainFormat.GoogleSpeech, GoogleV2),
            ["Google operation"] = (UncertainFormat.GoogleSpeech, $"{{'name':'7','done':true,'response':{GoogleV1}}}"),
            ["Google in Node"] = (UncertainFormat.GoogleSpeech, $"[{GoogleV1},null,null]"),
            ["Google batch"] = (
                UncertainFormat.GoogleSpeech,
                "{'name':'7','response':{'results':{'gs://b/a.wav':{'inlineResult':{'transcript':" + GoogleV2 + "}}}}}"
            ),
            ["Google in Python, with the speakers last"] = (
                UncertainFormat.GoogleSpeech,
                """
                {'results':[{'channel_tag':0,'alternatives':[{'words':[{'word':'Send','confidence':0.5,'speaker_tag':0,
                'speaker_label':'','start_time':{'seconds':'1'},'end_time':{'seconds':1,'nanos':1000000000}}]}]},
                {'alternatives':[{'words':[{'word':'cash','confidence':0.25,'start_time':'2s','end_time':'3s'}]}]},
                {'alternatives':[{'transcript':'','confidence':0.0,'words':[
                {'word':'Send','confidence':0.5,'speaker_tag':2,'start_time':'1s','end_time':'2s'},
                {'word':'cash','confidence':0.25,'speaker_tag':2,'start_time':'2s','end_time':'3s'}]}]}]}
                """
            ),
            ["Google stream"] = (
                UncertainFormat.GoogleSpeech,
                """
                {'results':[{'alternatives':[{'transcript':'sand'}],'stability':0.01}]}
                {'results':[{'isFinal':true,'alternatives':[{'words':[
                {'startOffset':'1s','endOffset':'2s','word':'Send','confidence':0.5,'speakerLabel':'2'}]}]}]}
                {'speechEventType':'SPEECH_ACTIVITY_END'}
                {'results':[{'isFinal':true,'alternatives':[{'words':[
                {'startOffset':'2s','endOffset':'3s','word':'cash|kash','confidence':0.25,'speakerLabel':'2'}]}]}]}
                """
            ),
            ["Deepgram"] = (UncertainFormat.Deepgram, Deepgram),
            ["Deepgram in JavaScript"] = (UncertainFormat.Deepgram, $"{{'result':{Deepgram},'error':null}}"),
            ["Deepgram live"] = (
                UncertainFormat.Deepgram,
                $$$"""
                {'type':'SpeechStarted','channel':[0,1],'timestamp':0.9}
                {'type':'Results','channel_index':[0,1],'is_final':false,'channel':{'alternatives':[{'words':[
                {{{DeepgramCash}}}]}]}}
                {'type':'Results','channel_index':[0,1],'is_final':true,'channel':{'alternatives':[{'words':[
                {{{DeepgramSend}}}]}]}}
                {'type':'UtteranceEnd','channel':[0,1],'last_word_end':2}
                {'type':'Results','channel_index':[0,1],'is_final':false,'channel':{'alternatives':[{'words':[
                {{{DeepgramCash}}}]}]}}
                """
            ),
            ["AssemblyAI"] = (
                UncertainFormat.AssemblyAI,
                $$"""
                {'id':'t','status':'completed','audio_url':'u','error':null,'words':[{{AssemblySend}},{{AssemblyCash}}],
                'utterances':[{'speaker':'2','words':[{{AssemblySend}},{{AssemblyCash}}]}]}
                """
            ),
            ["AssemblyAI sentences"] = (
                UncertainFormat.AssemblyAI,
                $$"""
                {'sentences':[{'speaker':'2','words':[{{AssemblySend}}]},{'speaker':'2','words':[{{AssemblyCash}}]}],
                'id':'t','audio_duration':3}
                """
            ),
            ["AssemblyAI live"] = (
                UncertainFormat.AssemblyAI,
                $$"""
                {'type':'Begin','id':'s','expires_at':1}
                {'type':'Turn','turn_order':0,'end_of_turn':true,'turn_is_formatted':false,'words':[{{AssemblyCash}}]}
                {'type':'Turn','turn_order':0,'end_of_turn':true,'speaker_label':'2','words':[{{AssemblySend}}]}
                {'type':'Turn','turn_order':1,'end_of_turn':false,'speaker_label':'2','words':[{{AssemblyCash}}]}
                {'type':'Termination','audio_duration_seconds':3}
                """
            ),
            ["CTM"] = (
                UncertainFormat.Ctm,
                """
                ;; made by hand
                call A 0.00 1.00 <eps> 1.00
                call A 2.00 1.00 cash 0.25 lex 2
                call A 1.00 1.00 Send 0.50 lex 2
                call A 2.00 0.00 [noise] 0.10
                call A 2.00 0.00 cough NA non-lex NA
                """
            ),
            ["WebVTT from Microsoft Stream"] = (
                UncertainFormat.WebVtt,
                """
                WEBVTT

                NOTE Confidence: 0.5

                ef04c7c2-1
                00:00:01.000 --> 00:00:02.000
                <v 2>Send</v>

                NOTE Confidence: 0.25

                00:02.000 --> 00:03.000 align:start
                <v.loud 2>cash.
                """
            ),
        };

    public static string ContentOf(string name) => ByName[name].Content.Replace('\'', '"');
}
