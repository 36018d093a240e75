using System.Text;

namespace UncertainPS.Tests.Formats.Speech;

public sealed class TranscriptTests : SpeechTests
{
    [Theory]
    [InlineData("whisper_bonjour.wav.words.json", 1, "bonjour", 0.964, 0.14, 0.94)]
    [InlineData("whisper_arabic.mp3.words.json", 26, "الهدى حبّي ركب", 0.837 * 0.875 * 0.853, 5.7, 13.76)]
    [InlineData("aws_01-plain.json", 354, "she was gone", 0.9994, 0.49, 1.17)]
    [InlineData("aws_01-plain.json", 354, "fell he was dark and", 1, 6.78, 8.66)]
    [InlineData("watson_confusion_network.json", 10, "heavy rain", 1, 5.26, 6.14)]
    public void Samples_are_read(string name, long length, string pattern, double probability, double start, double end)
    {
        UncertainString transcript = ReadFile(Samples.PathOf($"speech/{name}"));
        UncertainMatch match = First(pattern, transcript);

        Engine.Close(probability, match.Probability);
        Assert.Equal((length, start, end), (transcript.Length, match.StartTime, match.EndTime));
    }

    [Fact]
    public void A_lone_confidence_is_not_rescaled()
    {
        UncertainMatch match = Assert.Single(Engine.Find("send cash", 0, ReadFile(Case("whisper.json"))));

        Engine.Close(0.36, match.Probability);
        Assert.Equal((0.0, 0.8), (match.StartTime, match.EndTime));
    }

    [Theory]
    [InlineData(
        """
            {'text':'positions','segments':[{'avg_logprob':NaN,'words':
            [{'word':' Send','start':1,'end':2,'probability':0.5},
            {'word':' cash.','start':2,'end':3,'probability':0.25}]}]}
            """
    )]
    [InlineData(
        """
            [{'start':1,'words':[{'word':' Send','start':1,'end':2,'probability':0.5}]},{'words':
            [{'word':' cash','start':2,'end':3,'probability':0.25}]}]
            """
    )]
    [InlineData(
        """
            {'words':[{'word':' Send','start':1,'end':2,'probability':0.5}]}
            {'words':[{'word':' cash','start':2,'end':3,'probability':0.25}]}
            """
    )]
    [InlineData(
        """
            {'segments':[{'words':[{'text':'«Send','start':1,'end':2,'confidence':0.5},
            {'text':'[*]','confidence':0},{'text':'cash »','start':2,'end':3,'confidence':0.25}]}]}
            """
    )]
    [InlineData(
        """
            {'Segments':[{'Start':1,'End':3,'Words':[{'Word':'Send','Score':0.5},{'Word':'—','Score':0.1},
            {'Word':'cash','Score':0.25}]}],'word_segments':[{'word':'Send'}]}
            """
    )]
    [InlineData(
        """
            {'transcription':[{'offsets':{'from':0,'to':9000},'tokens':[{'text':'[_BEG_]','p':0.1},
            {'text':' Send','offsets':{'from':1000,'to':2000},'p':0.5},
            {'text':' ca','offsets':{'from':2000,'to':2500},'p':0.5},{'text':'sh','offsets':{'from':2500,'to':3000},
            'p':0.5},{'text':'.','offsets':{'from':3000,'to':4000},'p':0.1},{'text':'[_TT_450]','p':0.1}]}]}
            """
    )]
    [InlineData(
        """
            {'results':{'items':[{'start_time':'1','end_time':'2','alternatives':
            [{'confidence':'0.5','content':'Send'}],'type':'pronunciation'},
            {'alternatives':[{'confidence':null,'content':','}],'type':'punctuation'},
            {'start_time':2,'end_time':3,'alternatives':[{'confidence':0.25,'content':'cash'}]}]}}
            """
    )]
    [InlineData(
        """
            {'results':[{'final':true,'alternatives':[{'timestamps':[['Send',1,2],['%HESITATION',2,2],
            ['cash',2,3]],'word_confidence':[['Send',0.5],['%HESITATION',1],['cash',0.25]]}]}]}
            """
    )]
    [InlineData(
        """
            {'result_index':0,'results':[{'final':false,'alternatives':[{'transcript':'sand'}]}]}
            {'result_index':0,'results':[{'final':true,'alternatives':[{'timestamps':[['Send',1,2]],
            'word_confidence':[['Send',0.5]]}]}]}
            {'result_index':1,'results':[{'final':true,'word_alternatives':
            [{'start_time':2,'end_time':3,'alternatives':[{'word':'cash','confidence':0.25}]}]}]}
            """
    )]
    [InlineData(
        """
            {'id':'job','results':[{'result_index':0,'results':[{'final':true,'alternatives':
            [{'timestamps':[['Send',1,2],['cash',2,3]],'word_confidence':[['Send',0.5],['cash',0.25]]}]}]}]}
            """
    )]
    public void Every_producers_layout_gives_the_same_words(string json)
    {
        UncertainString transcript = Read(Json(json));

        Assert.Equal("[Send:0.5] [cash:0.25]", transcript.ToString());
        Assert.Equal((1.0, 3.0), (First("send cash", transcript).StartTime, First("send cash", transcript).EndTime));
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData(" well|-known| fact", "[well-known:0.25] [fact:0.5]")]
    [InlineData(" 3|.5|%,| -5| $2", "[3.5%:0.125] [-5:0.5] [$2:0.5]")]
    [InlineData(" ¿Qué?| don’t| ...| ***", "[Qué:0.5] [don’t:0.5] [***:0.5]")]
    [InlineData("你好|世界。", "[你好:0.5] [世界:0.5]")]
    public void Punctuation_is_no_token(string words, string notation)
    {
        IEnumerable<string> listed = words.Split('|').Select(word => $"{{'word':'{word}','probability':0.5}}");

        Assert.Equal(notation, Read(Json($"{{'segments':[{{'words':[{string.Join(',', listed)}]}}]}}")).ToString());
    }

    [Fact]
    public void A_word_may_be_split_over_tokens_and_segments()
    {
        UncertainString transcript = ReadFile(Case("whispercpp-max-len-1.json"));

        Assert.Equal("we're at the lighthouse", transcript.BestGuess);
        Engine.Close(0.72, First("lighthouse", transcript).Probability);
        Engine.Close(0.81, First("we're", transcript).Probability);
        Assert.Equal("0.8-1.2", Place("lighthouse", transcript));
    }

    // The files are written in Latin-1, so that two characters stand for the two bytes of an é.
    [Theory]
    [InlineData(
        "{'transcription':[{'tokens':[{'text':' caf\u00C3','p':0.5}]},{'tokens':[{'text':'\u00A9','p':0.5}]}]}",
        "[café:0.25]"
    )]
    [InlineData("{'transcription':[{'offsets':{},'text':' light'},{'offsets':{},'text':'house'}]}", "[lighthouse:1]")]
    [InlineData(
        "{'transcription':[{'offsets':{},'text':'light'},{'offsets':{},'text':'house'}]}",
        "[light:1] [house:1]"
    )]
    [InlineData(
        """
            {'transcription':[{'offsets':{'from':0,'to':1000},'tokens':[{'text':' light'}]},
            {'offsets':{'from':3000,'to':4000},'tokens':[{'text':'house'}]}]}
            """,
        "[light:1] [house:1]"
    )]
    [InlineData(
        """
            {'segments':[{'words':[{'word':' light','t_dtw':-1,'probability':0.5},
            {'word':'house','t_dtw':-1,'probability':0.5}]}]}
            """,
        "[lighthouse:0.25]"
    )]
    public void Each_form_of_whisper_cpp_gives_whole_words(string json, string notation) =>
        Assert.Equal(notation, ReadFile(Scratch.Write("f", Encoding.Latin1.GetBytes(Json(json)))).ToString());

    [Fact]
    public void A_character_cut_between_two_tokens_is_joined()
    {
        byte[] json = Encoding.Latin1.GetBytes(
            Json("{'transcription':[{'tokens':[{'text':' caf\u00C3','p':0.5},{'text':'\u00A9','p':0.5}]}]}")
        );

        Assert.Equal("[café:0.25]", ReadFile(Scratch.Write("cut.json", json)).ToString());
    }

    [Theory]
    [InlineData(
        "{'segments':[{'start':1,'end':3,'text':' Send cash.','tokens':[5,6],'avg_logprob':-0.6931471805599453}]}",
        0.25,
        "--word_timestamps"
    )]
    [InlineData(
        "{'transcription':[{'offsets':{'from':1000,'to':3000},'text':' Send cash.'}]}",
        1,
        "--output-json-full"
    )]
    [InlineData(
        "{'text':'Send cash','words':[{'word':'Send','start':1,'end':2},{'word':'cash','start':2,'end':3}]}",
        1,
        "counts as certain"
    )]
    [InlineData(
        "{'results':[{'final':true,'alternatives':[{'transcript':'send cash ','confidence':0.5}]}]}",
        0.25,
        "word_alternatives_threshold"
    )]
    public void Missing_probabilities_get_one_warning(string json, double probability, string advice)
    {
        Engine.Close(probability, First("send cash", Read(Json(json))).Probability);
        Assert.Contains(advice, Assert.Single(Notices.Messages()), StringComparison.Ordinal);
    }

    [Fact]
    public void Silence_is_an_empty_document() =>
        Assert.Equal(0, Read(Json("{'text':'','segments':[],'language':'en'}")).Length);

    [Fact]
    public void Amazon_gives_alternatives_speakers_and_channels()
    {
        const string Job = """
            {'results':{'items':[],
            'speaker_labels':{'segments':[{'items':[{'start_time':'10','speaker_label':'spk_1'}]}]},
            'channel_labels':{'channels':[{'channel_label':'ch_0','items':[
            {'start_time':'0','end_time':'10','alternatives':[{'confidence':'1','content':'wait'}]},
            {'start_time':'10','end_time':'20','alternatives':[{'confidence':'0.5','content':'till'}]}]},
            {'channel_label':'ch_1','items':[
            {'start_time':'11','end_time':'20','alternatives':[{'confidence':'0','content':'no'}]}]}]},
            'segments':[{'alternatives':[
            {'items':[{'start_time':'0','end_time':'10','confidence':'1','content':'wait'},
            {'start_time':'10','end_time':'20','confidence':'0.5','content':'till'}]},
            {'items':[{'start_time':'0','end_time':'9','confidence':'1','content':'Wait'},
            {'start_time':'9','end_time':'20','confidence':'0.25','content':'until'}]},
            {'items':[{'start_time':'9','end_time':'20','confidence':'0.25','content':'until'}]},
            {'items':[{'start_time':'10','end_time':'11','confidence':'0.1','content':'a'},
            {'start_time':'11','end_time':'20','confidence':'0.125','content':'tell'}]}]}]}}
            """;
        List<UncertainString> channels = Engine.Read(Scratch.Write("call.json", Json(Job)));

        Assert.Equal(
            [("call.json#ch_0", "[wait:1] [till:0.5,until:0.25,tell:0.125]"), ("call.json#ch_1", "[no:0.001]")],
            channels.Select(channel => (channel.Id, channel.ToString()))
        );
        Assert.Equal("spk_1", First("until", channels[0]).Label);
    }

    [Fact]
    public void Watsons_slots_are_laid_over_its_transcript()
    {
        UncertainString transcript = Read(
            Json(
                """
                {'speaker_labels':[{'from':0,'to':1,'speaker':2}],'results':[{'final':true,'word_alternatives':[
                {'start_time':0,'end_time':1,'alternatives':[{'word':'sand','confidence':0.25},
                {'word':'send','confidence':0.5},{'word':'<eps>','confidence':0.25}]},
                {'start_time':1,'end_time':1.1,'alternatives':[{'word':'a','confidence':0.02}]},
                {'start_time':3,'end_time':4,'alternatives':[{'word':'how','confidence':0.5}]}],
                'alternatives':[{'timestamps':[['send',0,1],['cash',1.1,3],['now',3,4]],
                'word_confidence':[['send',0.4],['cash',0.125],['now',0.25]]}]}]}
                """
            )
        );

        Assert.Equal("[send:0.5,sand:0.25] [cash:0.125] [how:0.5,now:0.25]", transcript.ToString());
        Assert.Equal("2", First("sand cash", transcript).Label);
    }

    [Theory]
    [InlineData(
        UncertainFormat.Whisper,
        "{'segments':[{'words':[\n{'word':'a','probability':90}]}]}",
        "'probability' is 90"
    )]
    [InlineData(
        UncertainFormat.Whisper,
        "{'segments':[{'words':[\n{'word':'a','probability':1,'start':'0,5'}]}]}",
        "'start' must be a number"
    )]
    [InlineData(UncertainFormat.Whisper, "{'segments':[{'words':[\n{'probability':1}]}]}", "\"word\" is missing")]
    [InlineData(UncertainFormat.Whisper, "{'segments':[{'words':[\n{'word':'a','prob", "breaks off")]
    [InlineData(UncertainFormat.Whisper, "\n{'words':[{'word':'a','start':170,'end':718}]}", "not in seconds")]
    [InlineData(UncertainFormat.Whisper, "{'segments':[]}\nDone.", "malformed")]
    [InlineData(UncertainFormat.AmazonTranscribe, "{'results':{'items':\n{}}}", "'items' must be an array")]
    [InlineData(UncertainFormat.Watson, "{'results':[{'alternatives':[{'timestamps':[\n['a',1]]}]}]}", "too short")]
    public void A_fault_names_its_line(UncertainFormat format, string json, string cause) =>
        Refused(ErrorId.InvalidTranscript, Json(json), format, "line 2", cause);

    [Fact]
    public void Deep_nesting_is_refused() =>
        Refused(ErrorId.LimitExceeded, new string('[', 100_000), UncertainFormat.Whisper, "64 deep");

    [Theory]
    [InlineData("{'segments':[{'start':1,'end':2,'text':'你好，ok 世界。'}]}")]
    [InlineData("{'transcription':[{'offsets':{'from':1000,'to':2000},'text':'你好，ok 世界。'}]}")]
    public void Each_Chinese_character_is_a_word_where_Whisper_lists_none(string content)
    {
        UncertainString transcript = Read(Json(content));

        Assert.Equal("你 好 ok 世 界", transcript.BestGuess);
        Assert.Equal("1-2", Place("世 界", transcript));
    }
}
