using System.Text;
using UncertainPS.Formats;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Formats.Speech;

public sealed class ServiceTests : SpeechTests
{
    public static TheoryData<string> Layouts => [.. SpeechSamples.ByName.Keys];

    // The expected values were taken from the files with a few lines of Python.
    [Theory]
    [InlineData("azure_speech_batch.json", 312, "like to schedule", 0.9111795703193638, "65.43-66.15 1")]
    [InlineData("azure_speech_fast.json", 299, "husband can start", 0.7984400838246705, "67.36-68.32 1")]
    [InlineData("google_speech.json", 1767, "get medals of", 0.8700932118863849, "209.6-210.3")]
    [InlineData("deepgram.json", 226, "they begin the", 0.9263099773961008, "65.1-65.5 2")]
    [InlineData("assemblyai.json", 60, "celebrating the first", 0.5458475, "2.868-5.134 A")]
    [InlineData("earnings21_4386541.librispeech.ctm", 2903, "the cumulus midi", 0.6, "1.72-2.88")]
    [InlineData("sample.vtt", 48, "#15 caption", 1, "58.6-64.3")]
    [InlineData("teams.vtt", 7, "hello there yuri", 1, "0.21-1.13 Adrian Petrescu")]
    public void Samples_are_read(string name, long length, string pattern, double probability, string place)
    {
        UncertainString transcript = ReadFile(Samples.PathOf($"calls/{name}"));

        Assert.Equal((length, place), (transcript.Length, Place(pattern, transcript)));
        Engine.Close(probability, First(pattern, transcript).Probability);
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Every_layout_gives_the_same_words_however_it_was_saved(string name)
    {
        string content = SpeechSamples.ContentOf(name);
        byte[][] forms =
        [
            Encoding.UTF8.GetBytes(content),
            [0xEF, 0xBB, 0xBF, .. Encoding.UTF8.GetBytes($"\n{content}\n\n".ReplaceLineEndings("\r"))],
            [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(content.ReplaceLineEndings("\r\n"))],
            Scratch.Gzip(Encoding.UTF8.GetBytes(content)),
        ];
        foreach (byte[] form in forms)
        {
            UncertainString transcript = Assert.Single(Engine.Read(Scratch.Write("f", form), null, Notices));

            Assert.Equal("[Send:0.5] [cash:0.25]", transcript.ToString());
            Assert.Equal(("1-2 2", "2-3 2"), (Place("send", transcript), Place("cash", transcript)));
            Assert.Empty(Notices.Messages());
        }
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Only_its_own_format_can_be_forced_on_a_file(string name)
    {
        UncertainFormat own = SpeechSamples.ByName[name].Format;
        UncertainFormat[] others =
        [
            UncertainFormat.Whisper,
            UncertainFormat.Watson,
            UncertainFormat.AmazonTranscribe,
            UncertainFormat.LogProbs,
        ];
        string path = Scratch.Write("f", SpeechSamples.ContentOf(name));

        Assert.Equal(2, Assert.Single(Engine.Read(path, new ReadOptions { Format = own })).Length);
        foreach (
            UncertainFormat other in SpeechSamples
                .ByName.Values.Select(sample => sample.Format)
                .Union(others)
                .Except([own])
        )
        {
            Exception fault = Record.Exception(() => Engine.Read(path, new ReadOptions { Format = other }));
            Assert.True(fault is UncertainException, $"It was read as {other}.");
        }
    }

    [Theory]
    [InlineData(
        """
            {'recognizedPhrases':[{'channel':1,'nBest':[{'display':'no'}]},{'channel':0,'nBest':[{'display':'wait'}]},
            {'channel':0,'nBest':[{'display':'here'}]}]}
            """,
        "f#ch_0 [wait:1] [here:1]",
        "f#ch_1 [no:1]"
    )]
    [InlineData(
        """
            {'results':[{'channelTag':1,'alternatives':[{'transcript':'wait'}]},
            {'channelTag':2,'alternatives':[{'transcript':'no'}]},
            {'channelTag':1,'alternatives':[{'transcript':'here'}]}]}
            """,
        "f#ch_1 [wait:1] [here:1]",
        "f#ch_2 [no:1]"
    )]
    [InlineData(
        """
            {'results':{'gs://b/a':{'transcript':{'results':[{'alternatives':[{'transcript':'wait'}]}]}},
            'gs://b/c':{'transcript':{'results':[{'alternatives':[{'transcript':'no'}]}]}}}}
            """,
        "f#gs://b/a [wait:1]",
        "f#gs://b/c [no:1]"
    )]
    [InlineData(
        """
            {'results':{'channels':[{'alternatives':[{'words':[{'word':'wait'}]}]},{'alternatives':[{'words':[]}]}]}}
            """,
        "f#ch_0 [wait:1]",
        "f#ch_1 "
    )]
    [InlineData(
        """
            {'status':'completed','words':[{'text':'wait','channel':'1'},{'text':'no','channel':'2'},
            {'text':'here','channel':'1'}]}
            """,
        "f#ch_1 [wait:1] [here:1]",
        "f#ch_2 [no:1]"
    )]
    [InlineData(
        "[{'combinedPhrases':[],'phrases':[{'text':'wait'}]},{'phrases':[{'text':'no'}]}]",
        "f#1 [wait:1]",
        "f#2 [no:1]"
    )]
    public void Each_channel_and_recording_is_a_document(string json, string first, string second) =>
        Assert.Equal([first, second], Documents(Json(json)));

    // The word leaves 0.5. Its rivals claim 0.75 and 0.25, and so get half of that.
    [Theory]
    [InlineData(
        """
            {'results':[{'alternatives':[{'words':[{'word':'we','confidence':1},{'word':'send','confidence':0.5},
            {'word':'cash','confidence':0.25}]},{'transcript':'We sand cash.','confidence':0.75},
            {'transcript':'so we spend cash','confidence':0.25},{'transcript':'we sand cash now','confidence':0.125},
            {'transcript':'we sent a cash','confidence':0.125}]}]}
            """
    )]
    [InlineData(
        """
            {'results':{'channels':[{'alternatives':[{'words':[{'word':'we','start':0,'end':1,'confidence':1},
            {'word':'send','start':1,'end':2,'confidence':0.5},{'word':'cash','start':2,'end':3,'confidence':0.25}]},
            {'words':[{'word':'sand','start':1.1,'end':2,'confidence':0.75},{'word':'a','start':2,'end':2.1}]},
            {'words':[{'word':'wee','start':0,'end':1},{'word':'spend','start':1,'end':2,'confidence':0.25}]}]}]}}
            """
    )]
    public void Other_transcripts_give_alternatives(string json) =>
        Assert.Equal("[we:1] [send:0.5,sand:0.375,spend:0.125] [cash:0.25]", Read(Json(json)).ToString());

    [Fact]
    public void A_rival_never_passes_the_word_that_was_chosen() =>
        Assert.Equal(
            "[send:0.25,sand:0.25]",
            Read(Json("{'NBest':[{'Confidence':0.25,'Lexical':'send'},{'Confidence':0.7,'Lexical':'sand'}]}"))
                .ToString()
        );

    [Fact]
    public void No_match_spans_a_phrase_that_failed()
    {
        UncertainString transcript = Read(
            Json(
                """
                {'recognizedPhrases':[{'nBest':[{'words':[{'word':'do'}]}]},{'recognitionStatus':'Failure'},
                {'nBest':[{'words':[{'word':'pay'}]}]}]}
                """
            )
        );

        Assert.Equal("[do:1] [] [pay:1]", transcript.ToString());
        Assert.Contains("failed on a phrase", Assert.Single(Notices.Messages()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{'results':[{'alternatives':[{'transcript':'send cash','confidence':0.5}]}]}", "enableWordConfidence")]
    [InlineData("{'recognizedPhrases':[{'nBest':[{'display':'Send cash.','confidence':0.5}]}]}", "wordLevelTimestamps")]
    public void Words_with_no_confidence_get_their_phrases(string json, string advice)
    {
        Engine.Close(0.25, First("send cash", Read(Json(json))).Probability);
        Assert.Contains(advice, Assert.Single(Notices.Messages()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(UncertainFormat.Whisper, "[{'start':1,'end':2,'text':' Hi.'}]")]
    [InlineData(UncertainFormat.Whisper, "{'words':[{'text':'hi','start':1,'end':2}]}")]
    [InlineData(UncertainFormat.AssemblyAI, "{'words':[{'text':'hi','start':1000,'end':2000}]}")]
    public void A_part_of_a_response_is_read_when_its_format_is_named(UncertainFormat format, string json) =>
        Assert.Equal("1-2", Place("hi", Read(Json(json), format: format)));

    [Theory]
    [InlineData("{'word':'hi','speakerLabel':'1'}", "{'word':'hi','speakerLabel':'2'}", "hi hi")]
    [InlineData("{'word':'hi','endOffset':'1s'}", "{'word':'yes','endOffset':'2s','speakerLabel':'2'}", "hi yes")]
    [InlineData("{'word':'hi'}", "{'word':'hi','speakerTag':2.0}", "hi")]
    public void Only_Googles_summary_of_speakers_is_a_repeat(string first, string second, string words)
    {
        static string Result(string word) => $"{{'alternatives':[{{'words':[{word}]}}]}}";
        UncertainString transcript = Read(Json($"{{'results':[{Result(first)},{Result(second)}]}}"));

        Assert.Equal(words, transcript.BestGuess);
        Assert.Equal("2", Engine.Find(words.Split(' ')[^1], 0, transcript)[^1].Label);
    }

    [Fact]
    public void Google_leaves_out_a_start_of_zero() =>
        Assert.Equal(
            "0-0.4",
            Place("hi", Read(Json("{'results':[{'alternatives':[{'words':[{'word':'hi','endOffset':'0.400s'}]}]}]}")))
        );

    [Theory]
    [InlineData("{'combinedRecognizedPhrases':[],'recognizedPhrases':[]}")]
    [InlineData("{'RecognitionStatus':'NoMatch','Offset':0}")]
    [InlineData("{'totalBilledTime':'15s','requestId':'1'}")]
    [InlineData("{'results':{'channels':[{'alternatives':[{'transcript':'','confidence':0,'words':[]}]}]}}")]
    [InlineData("{'status':'completed','audio_url':'u','text':'','words':[]}")]
    [InlineData("WEBVTT\n")]
    public void Silence_is_an_empty_document(string content) => Assert.Equal(0, Read(Json(content)).Length);

    [Theory]
    [InlineData("{'self':'u','locale':'en','status':'Running'}", "has not finished (its status is 'Running')")]
    [InlineData("{'self':'u','locale':'en','status':'Failed','properties':{'error':{'message':'Bad.'}}}", "says: Bad.")]
    [InlineData("{'self':'u','locale':'en','status':'Succeeded'}", "does not hold the transcript")]
    [InlineData("{'failedTranscriptionsCount':1,'details':[{'status':'Failed','errorMessage':'Bad.'}]}", "says: Bad.")]
    [InlineData("{'RecognitionStatus':'Error'}", "the job failed")]
    [InlineData("{'name':'7','metadata':{'progressPercent':40}}", "has not finished")]
    [InlineData("{'name':'7','metadata':{'lastUpdateTime':'t'},'done':true,'error':{'message':'Bad.'}}", "says: Bad.")]
    [InlineData("{'results':{'a':{'error':{'code':3,'message':'Bad.'}}},'totalBilledDuration':'0s'}", "says: Bad.")]
    [InlineData("{'results':{'a':{'cloudStorageResult':{'uri':'u'}}},'totalBilledDuration':'9s'}", "Cloud Storage")]
    [InlineData("{'err_code':'Bad Request','err_msg':'Bad.','request_id':'r'}", "says: Bad.")]
    [InlineData("{'status':'queued','audio_url':'u','words':null}", "has not finished (its status is 'queued')")]
    [InlineData("{'status':'error','audio_url':'u','error':'Bad.\\u001b'}", "says: Bad. ")]
    [InlineData("{'transcript_id':'t','status':'completed'}", "does not hold the transcript")]
    [InlineData("{'TranscriptionJob':{'TranscriptionJobStatus':'FAILED','FailureReason':'Bad.'}}", "says: Bad.")]
    [InlineData("{'TranscriptionJobStatus':{'Value':'IN_PROGRESS'}}", "has not finished")]
    [InlineData("{'id':'j','created':'t','updated':'t','status':'processing'}", "has not finished")]
    [InlineData("{'code_description':'Bad Request','code':400,'error':'Bad.'}", "says: Bad.")]
    [InlineData("{'recognizedPhrases':[{'offset':'soon'}]}", "'offset' must be a time")]
    [InlineData("{'recognizedPhrases':[{'nBest':' '}]}", "-Depth 20")]
    [InlineData("{'results':{'channels':['@{alternatives=System.Object[]}']}}", "-Depth 20")]
    [InlineData("{'status':'completed','words':[{'text':'a','confidence':93}]}", "must be from 0 to 1")]
    public void A_file_with_no_transcript_says_why(string json, string cause) =>
        Refused(ErrorId.InvalidTranscript, Json(json), UncertainFormat.Auto, "line 1", cause);

    [Fact]
    public void A_failed_job_does_not_hide_the_others()
    {
        string path = Scratch.Write(
            "f",
            Json(
                """
                {'status':'error','audio_url':'u','error':'Bad.'}
                {'status':'completed','words':[{'text':'hello'}]}
                """
            )
        );
        var read = new List<string>();
        using var source = Source.OfFile(path, new ReadOptions(), Notices);

        Engine.Fails(
            ErrorId.InvalidTranscript,
            () => read.AddRange(source.Strings(Engine.Token).Select(document => document.BestGuess)),
            "line 1"
        );
        Assert.Equal(["hello"], read);
    }

    [Fact]
    public void Too_many_alternatives_are_refused()
    {
        string transcripts = string.Join(',', Enumerable.Repeat("{'Lexical':'a'}", 1001));

        Refused(
            ErrorId.LimitExceeded,
            Json($"{{'NBest':[{transcripts}]}}"),
            UncertainFormat.Auto,
            "1,000 alternatives"
        );
    }

    [Theory]
    [InlineData("'type':'Begin','id':'s'", "turn_order")]
    [InlineData("'message_type':'SessionBegins','session_id':'s'", "audio_start")]
    public void A_second_stream_does_not_replace_the_turns_of_the_first(string begin, string turnKey)
    {
        string Session(string word) =>
            $"{{{begin},'expires_at':1}}\n{{'{turnKey}':0,'words':[{{'text':'{word}','confidence':0.5}}]}}\n";

        Assert.Equal(["f#1 [send:0.5]", "f#2 [cash:0.5]"], Documents(Json(Session("send") + Session("cash"))));
    }
}
