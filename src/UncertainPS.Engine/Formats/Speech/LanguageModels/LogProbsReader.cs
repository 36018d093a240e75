using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech.LanguageModels;

/// <summary>
/// Reads the log probabilities of a language model's answers: OpenAI's chat, responses and completions forms, whole,
/// streamed or in a batch, and Ollama's. Each answer is a document.
/// </summary>
internal sealed partial class LogProbsReader(ReadContext context) : ServiceReader(context)
{
    private const string NoLogProbs =
        "the answer has no log probabilities. Ask for them with logprobs=true and top_logprobs=5, "
        + "or in the responses form with include=[\"message.output_text.logprobs\"].";

    // Rounding can leave the logarithm of 1 a little above 0.
    private const double LargestLogarithm = 0.001;

    private readonly List<Answer> answers = [];

    // The answers that a stream may still add to, by what its messages call them.
    private readonly Dictionary<string, Answer> open = [];

    public static bool Recognizes(JsonKeys keys) =>
        keys.HasAny("choices/logprobs", "choices/message", "choices/delta", "/logprobs/token", "content/logprobs")
        || keys.HasAny("/content/logprob", "/response/output", "/response/status_code")
        || (keys.Has("/object") && keys.Has("/output") && keys.Has("/status"))
        || (keys.Has("/custom_id") && keys.Has("/error"))
        || (keys.Has("/model") && keys.Has("/done") && keys.HasAny("/response", "/message"));

    protected override void ReadResponse(JsonValue root)
    {
        // A line of a batch wraps the response in "response" and "body", and an event of a stream in "response".
        JsonValue? wrapped = AsObject(root)["response"];
        JsonValue body = wrapped?.Type == JsonTokenType.StartObject ? AsObject(wrapped["body"] ?? wrapped) : root;
        string? name = TextOf(root["custom_id"]);
        JsonValue? error = body["error"] ?? root["error"];
        string? type = TextOf(root["type"]);
        if (error is not null)
        {
            Report(root, JobFaults.Failed(error));
        }
        else if (type?.StartsWith("response.", StringComparison.Ordinal) == true)
        {
            ReadEvent(root, type, body);
        }
        else if (body["choices"] is not null)
        {
            ReadChoices(body, name);
        }
        else if (body["output"] is not null)
        {
            ReadOutput(body, name);
        }
        else if (body["done"] is not null)
        {
            ReadOllama(body);
        }
        else if ((body["logprobs"] ?? body["content"]) is not null)
        {
            Add(Begin(root, name), body["logprobs"] ?? body, hasText: true);
        }
        else
        {
            Report(root, "it has no \"choices\", \"output\" or \"logprobs\", as a language model's response does.");
        }
    }

    protected override void Finish()
    {
        foreach (Answer answer in answers)
        {
            if (answer.HasText && answer.Tokens.Count == 0)
            {
                Report(answer.At, NoLogProbs);
                continue;
            }

            if (!answer.IsFinished)
            {
                Report(answer.At, "the answer has not finished: its stream breaks off.");
            }

            NewRecording(answer.Name).Channel().AddRange(ModelText.WordsOf(answer.Tokens));
        }
    }

    private static bool IsLogProb(JsonValue member) => "logprob".Equals(member.Key, StringComparison.OrdinalIgnoreCase);

    private static bool HasText(JsonValue? text) => text?.Utf8.IsEmpty == false;

    /// <summary>The completions form writes a token that is not whole characters as <c>bytes:\xe2\x80</c>.</summary>
    private static byte[] BytesOfText(ReadOnlySpan<byte> token)
    {
        ReadOnlySpan<byte> mark = "bytes:"u8;
        if (!token.StartsWith(mark) || !token.Contains((byte)'\\'))
        {
            return token.ToArray();
        }

        static string Unescape(Match escape) => $"{(char)Convert.ToByte(escape.Groups[1].Value, fromBase: 16)}";
        string escaped = Encoding.Latin1.GetString(token[mark.Length..]);
        return Encoding.Latin1.GetBytes(EscapedByte().Replace(escaped, Unescape));
    }

    [GeneratedRegex(@"\\x([0-9a-fA-F]{2})")]
    private static partial Regex EscapedByte();

    private Answer Begin(JsonValue at, string? name)
    {
        var answer = new Answer(at, name);
        answers.Add(answer);
        return answer;
    }

    /// <summary>The answer that a stream's message adds to.</summary>
    private Answer Resume(JsonValue at, string key, bool isLast)
    {
        if (!open.Remove(key, out Answer? answer))
        {
            answer = Begin(at, name: null);
        }

        answer.IsFinished = isLast;
        if (!isLast)
        {
            open[key] = answer;
        }

        return answer;
    }

    private void ReadChoices(JsonValue body, string? name)
    {
        List<JsonValue> choices = Objects(body["choices"]);
        foreach (JsonValue choice in choices)
        {
            string? index = TextOf(choice["index"]);
            bool isLast = choice["finish_reason"] is not null;
            string key = $"{TextOf(body["id"])} {index}";
            string? ownName = name is not null && choices.Count > 1 ? $"{name}#{index}" : name;

            // A streamed completion has the same shape as a whole one, but for its lack of a reason to finish.
            bool isUnfinishedText = choice["text"] is not null && index is not null && body["usage"] is null && !isLast;
            bool isStreamed = choice["delta"] is not null || isUnfinishedText || open.ContainsKey(key);
            Answer answer = isStreamed ? Resume(choice, key, isLast) : Begin(choice, ownName);
            JsonValue? message = AsObject(choice["message"] ?? choice["delta"]);
            Add(answer, choice["logprobs"], HasText(message?["content"] ?? choice["text"]));
        }
    }

    private void ReadOutput(JsonValue body, string? name)
    {
        string? status = TextOf(body["status"]);
        if (status is "queued" or "in_progress")
        {
            Report(body, JobFaults.Unfinished(status));
            return;
        }

        if (status is "failed" or "cancelled")
        {
            Report(body, JobFaults.Failed(body["status"]));
            return;
        }

        if (status == "incomplete")
        {
            WarnAt(body, "incomplete", "the model was stopped before it had finished its answer.");
        }

        Answer answer = Begin(body, name);
        IEnumerable<JsonValue> parts = Objects(body["output"]).SelectMany(item => Objects(item["content"]));
        foreach (JsonValue part in parts.Where(part => TextOf(part["type"]) is null or "output_text"))
        {
            Add(answer, part["logprobs"], HasText(part["text"]));

            // One part's last word must not run into the next one's first.
            if (answer.Tokens.Count > 0)
            {
                answer.Tokens.Add(new ModelToken("\n"u8.ToArray(), Probability: 1, Rivals: []));
            }
        }
    }

    /// <summary>
    /// A stream of the responses form gives the tokens as they come, and then the whole response again.
    /// </summary>
    private void ReadEvent(JsonValue message, string type, JsonValue body)
    {
        const string Key = "events";
        bool isLast = type is "response.completed" or "response.incomplete" or "response.failed";
        Answer answer = Resume(message, Key, isLast);
        if (type == "response.output_text.delta")
        {
            Add(answer, message["logprobs"], HasText(message["delta"]));
        }
        else if (isLast && answer.Tokens.Count == 0)
        {
            answers.Remove(answer);
            ReadOutput(body, name: null);
        }
    }

    private void ReadOllama(JsonValue message)
    {
        Answer answer = Resume(message, key: "ollama", isLast: IsTrue(message["done"]));
        Add(answer, message["logprobs"], HasText(message["response"] ?? message["message"]?["content"]));
    }

    /// <param name="logProbs">
    /// A list of tokens, an object that holds one, or the parallel lists of the completions form.
    /// </param>
    private void Add(Answer answer, JsonValue? logProbs, bool hasText)
    {
        answer.HasText |= hasText;
        if (logProbs is null || logProbs.Type == JsonTokenType.StartArray)
        {
            answer.Tokens.AddRange(Objects(logProbs).Select(TokenWithRivals));
        }
        else if (AsObject(logProbs)["tokens"] is not null && logProbs["content"] is null)
        {
            answer.Tokens.AddRange(ParallelTokens(logProbs, beginsAnswer: answer.Tokens.Count == 0));
        }
        else
        {
            IEnumerable<JsonValue> items = Objects(logProbs["content"]).Concat(Objects(logProbs["refusal"]));
            answer.Tokens.AddRange(items.Select(TokenWithRivals));
        }
    }

    private ModelToken TokenWithRivals(JsonValue item)
    {
        List<JsonValue> rivals = Objects(item["top_logprobs"]);
        SpokenWord.CheckAlternatives(rivals.Count);
        return Token(item) with { Rivals = [.. rivals.Select(Token)] };
    }

    /// <summary>The text of a token that is part of a character is mangled, so its bytes are preferred.</summary>
    private ModelToken Token(JsonValue item)
    {
        List<JsonValue> listed = Items(item["bytes"]);
        byte[] bytes = listed.Count > 0 ? [.. listed.Select(ByteOf)] : BytesOfText(Bytes(Needed(item, "token")));

        // Python writes the logarithm of 0 as -Infinity, which reads as null.
        double? probability = ProbabilityOf(item["logprob"]);
        if (probability is null && !item.Members!.Exists(IsLogProb))
        {
            throw Fault(item, "\"logprob\" is missing.");
        }

        return new ModelToken(bytes, probability ?? 0, Rivals: []);
    }

    private IEnumerable<ModelToken> ParallelTokens(JsonValue logProbs, bool beginsAnswer)
    {
        List<JsonValue> texts = Items(logProbs["tokens"]);
        List<JsonValue> logarithms = Items(Needed(logProbs, "token_logprobs"));
        List<JsonValue> rivals = Items(logProbs["top_logprobs"]);
        if (logarithms.Count != texts.Count)
        {
            throw Fault(
                logProbs,
                $"\"tokens\" has {Wording.Count(texts.Count, "token")}, but \"token_logprobs\" has {logarithms.Count}."
            );
        }

        for (int i = 0; i < texts.Count; i++)
        {
            List<JsonValue> others = rivals.ElementAtOrDefault(i)?.Members ?? [];
            SpokenWord.CheckAlternatives(others.Count);

            // The first token of an echoed prompt has no probability. Any other null stands for -Infinity.
            double whenNull = beginsAnswer && i == 0 ? 1 : 0;
            byte[] bytes = BytesOfText(Bytes(texts[i]));
            double probability = ProbabilityOf(logarithms[i]) ?? whenNull;
            yield return new ModelToken(bytes, probability, [.. others.Select(KeyedToken)]);
        }
    }

    /// <summary>A rival of the completions form, whose text is its key.</summary>
    private ModelToken KeyedToken(JsonValue member)
    {
        if (member.Key is null)
        {
            return Token(AsObject(member));
        }

        return new ModelToken(BytesOfText(Encoding.UTF8.GetBytes(member.Key)), ProbabilityOf(member) ?? 0, Rivals: []);
    }

    private byte ByteOf(JsonValue value)
    {
        double? number = Number(value);
        if (number is not (>= byte.MinValue and <= byte.MaxValue) || !double.IsInteger(number.Value))
        {
            throw WrongType(value, "a byte, from 0 to 255");
        }

        return (byte)number.Value;
    }

    private double? ProbabilityOf(JsonValue? logarithm)
    {
        double? number = Number(logarithm);
        if (number > LargestLogarithm)
        {
            throw Fault(logarithm!, $"a log probability is {Wording.Number(number.Value)}, but must be at most 0.");
        }

        return number is null ? null : Math.Exp(Math.Min(0, number.Value));
    }

    private sealed class Answer(JsonValue at, string? name)
    {
        public JsonValue At => at;

        public string? Name => name;

        public List<ModelToken> Tokens { get; } = [];

        public bool HasText { get; set; }

        public bool IsFinished { get; set; } = true;
    }
}
