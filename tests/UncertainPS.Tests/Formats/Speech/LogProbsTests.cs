using System.Globalization;
using System.Text.RegularExpressions;

namespace UncertainPS.Tests.Formats.Speech;

/// <summary>In these files, ln(0.5) stands for that logarithm.</summary>
public sealed partial class LogProbsTests : SpeechTests
{
    private const string Send = "{'token':'Send','logprob':ln(0.5),'bytes':[83,101,110,100],'top_logprobs':[]}";
    private const string Cash = "{'token':' ca','logprob':ln(0.5),'bytes':null},{'token':'sh','logprob':ln(0.5)}";
    private const string Chat = $$$"""
        {'choices':[{'index':0,'message':{'content':'Send cash'},'logprobs':{'content':[{{{Send}}},{{{Cash}}}]}}]}
        """;
    private const string Responses = $$"""
        {'object':'response','status':'completed','error':null,'output':[{'type':'reasoning','summary':[]},
        {'content':[{'type':'output_text','text':'Send','logprobs':[{{Send}}]},
        {'type':'output_text','text':'cash','logprobs':[{'token':'cash','logprob':ln(0.25)}]}]}]}
        """;

    public static TheoryData<string> Layouts =>
        [
            Chat,
            Responses,
            $"{{'custom_id':'q1','response':{{'status_code':200,'body':{Chat}}},'error':null}}",
            $$$"""
                {'id':'c','choices':[{'index':0,'delta':{'role':'assistant'},'logprobs':null,'finish_reason':null}]}
                {'id':'c','choices':[{'index':0,'delta':{'content':'Send'},'logprobs':{'content':[{{{Send}}}]}}]}
                {'id':'c','choices':[{'index':0,'delta':{},'logprobs':{'content':[{{{Cash}}}]},'finish_reason':'stop'}]}
                {'id':'c','choices':[],'usage':{}}
                """,
            $$$"""
                {'type':'response.created','response':{'status':'in_progress','output':[]}}
                {'type':'response.output_text.delta','delta':'Send cash','logprobs':[{{{Send}}},{{{Cash}}}]}
                {'type':'response.completed','response':{{{Responses}}}}
                """,
            """
                {'choices':[{'text':'Send cash','finish_reason':'length',
                'logprobs':{'tokens':['Send','bytes: ca\\x73','h'],
                'token_logprobs':[ln(0.5),ln(0.25),0],'top_logprobs':[{'Send':ln(0.5)},null,{}]}}]}
                """,
            $"{{'model':'m','response':'Send cash','done':true,'logprobs':[{Send},{Cash}]}}",
            $$"""
                {'model':'m','message':{'content':'Send'},'done':false,'logprobs':[{{Send}}]}
                {'model':'m','message':{'content':' cash'},'done':false,'logprobs':[{{Cash}}]}
                {'model':'m','message':{'content':''},'done':true}
                """,
            $"{{'text':'Send cash','logprobs':[{Send},{Cash},{{'token':'<|end|>','logprob':-3}}]}}",
        ];

    public static string Expand(string json) =>
        Logarithm()
            .Replace(Json(json), match =>
                Math.Log(Parse(match.Groups[1].Value)).ToString(CultureInfo.InvariantCulture)
            );

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Every_layout_gives_the_same_words(string json)
    {
        Assert.Equal("[Send:0.5] [cash:0.25]", Rounded(Read(Expand(json))));
        Assert.Empty(Notices.Messages());
    }

    [Fact]
    public void Words_are_found_inside_the_JSON_that_a_model_wrote()
    {
        UncertainString answer = ReadFile(Samples.PathOf("llm/openai_logprobs.json"));

        Assert.Equal("name Science Fair date Friday participants Alice Bob", answer.BestGuess);
        Engine.Close(Math.Exp(-0.00012964146 - 5.8603408e-05), First("science fair", answer).Probability);
        Engine.Close(Math.Exp(-0.09504829), First("friday", answer).Probability);
    }

    [Fact]
    public void A_character_cut_between_tokens_is_joined() =>
        Engine.Close(Math.Exp(-0.6), First("ok é", ReadFile(Case("llm-logprobs-split-character.json"))).Probability);

    // Each token has 0.25.
    [Theory]
    [InlineData("At| |9|:|45|,| pay| $|1|,|200|.", "[At:0.25] [9:45:0.015625] [pay:0.25] [$1,200:0.003906]")]
    [InlineData("**|don|’t|**|—|re|-run|\\n\\n", "[don’t:0.0625] [re-run:0.0625]")]
    [InlineData("a,b|c", "[a:0.5] [bc:0.125]")]
    [InlineData("東京|に|、|AI|は", "[東京:0.25] [に:0.25] [AI:0.25] [は:0.25]")]
    public void Tokens_are_joined_into_words(string tokens, string expected)
    {
        string listed = string.Join(
            ',',
            tokens.Split('|').Select(token => $"{{'token':'{token}','logprob':ln(0.25)}}")
        );

        Assert.Equal(
            expected,
            Rounded(Read(Expand($"{{'logprobs':[{listed}]}}"))).Replace("\\", "", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_word_of_one_token_has_alternatives()
    {
        UncertainString answer = Read(
            Expand(
                """
                {'logprobs':[{'token':'I','logprob':0},{'token':' agree','logprob':ln(0.25),'top_logprobs':[
                {'token':' refuse','logprob':ln(0.5)},{'token':' agree','logprob':ln(0.25)},
                {'token':'t','logprob':ln(0.05)},
                {'token':',','logprob':ln(0.05)},{'token':' do not','logprob':ln(0.05)},
                {'token':' ?','bytes':[32,195],'logprob':ln(0.05)},{'token':' never','logprob':-Infinity}]},
                {'token':' to','logprob':ln(0.5),'top_logprobs':[{'token':' now','logprob':ln(0.5)}]},
                {'token':'day','logprob':0}]}
                """
            )
        );

        Assert.Equal("[I:1] [refuse:0.5,agree:0.25] [today:0.5]", Rounded(answer));
    }

    [Fact]
    public void The_completions_form_has_its_alternatives_as_keys() =>
        Assert.Equal(
            "[tea:0.5,café:0.25]",
            Rounded(
                Read(
                    Expand(
                        """
                        {'choices':[{'logprobs':{'tokens':['tea'],'token_logprobs':[ln(0.5)],
                        'top_logprobs':[{'caf\u00e9':ln(0.25)}]}}]}
                        """
                    )
                )
            )
        );

    [Fact]
    public void Each_answer_is_a_document()
    {
        string Line(string id) => $"{{'custom_id':'{id}','response':{{'status_code':200,'body':{Chat}}}}}";
        string Choice(string token) => $"{{'logprobs':{{'content':[{{'token':'{token}','logprob':0}}]}}}}";

        Assert.Equal(
            ["f#1 [yes:1]", "f#2 [no:1]"],
            Documents(Expand($"{{'choices':[{Choice("yes")},{Choice("no")}]}}"))
        );
        Assert.Equal(
            ["f#q1", "f#q2"],
            Documents(Expand(Line("q1") + Line("q2"))).Select(document => document.Split(' ')[0])
        );
    }

    [Theory]
    [InlineData("{'choices':[{'message':{'content':'Hi'},'logprobs':null}]}", "logprobs=true")]
    [InlineData("{'model':'m','response':'Hi','done':true}", "logprobs=true")]
    [InlineData("{'model':'m','response':'Send','done':false,'logprobs':[" + Send + "]}", "has not finished")]
    [InlineData("{'object':'response','status':'in_progress','output':[]}", "has not finished")]
    [InlineData("{'object':'response','status':'failed','output':[],'error':{'message':'Bad.'}}", "says: Bad.")]
    [InlineData("{'custom_id':'q','response':{'status_code':400,'body':{'error':{'message':'Bad.'}}}}", "says: Bad.")]
    [InlineData("{'logprobs':[{'token':'a','logprob':0.9}]}", "must be at most 0")]
    [InlineData("{'logprobs':[{'token':'a'}]}", "\"logprob\" is missing")]
    [InlineData("{'logprobs':[{'token':'a','logprob':0,'bytes':[256]}]}", "must be a byte")]
    public void A_file_with_no_answer_says_why(string json, string cause) =>
        Refused(ErrorId.InvalidTranscript, Expand(json), UncertainFormat.Auto, "line 1", cause);

    [Theory]
    [InlineData("-Infinity")]
    [InlineData("null")]
    public void Only_the_first_token_of_a_completion_is_certain_without_a_number(string logarithm)
    {
        string lists = $"'tokens':['Send',' cash'],'token_logprobs':[null,{logarithm}]";

        Assert.Equal("[Send:1] [cash:0.001]", Read(Json($"{{'choices':[{{'logprobs':{{{lists}}}}}]}}")).ToString());
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static string Rounded(UncertainString document) =>
        Fraction()
            .Replace(document.ToString(), match =>
                Parse(match.Value).ToString("0.######", CultureInfo.InvariantCulture)
            );

    [GeneratedRegex(@"ln\(([0-9.]+)\)")]
    private static partial Regex Logarithm();

    [GeneratedRegex(@"0\.[0-9]+")]
    private static partial Regex Fraction();
}
