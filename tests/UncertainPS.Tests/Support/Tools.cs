using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace UncertainPS.Tests.Support;

/// <summary>The programs that users make their files with. A test that needs one is skipped where it is absent.</summary>
internal static class Tools
{
    /// <summary>What a command such as "xz -c" writes when it is given a file as its last argument.</summary>
    public static byte[] Run(string command, string path)
    {
        string[] words = command.Split(' ');
        return Execute(words[0], [.. words[1..], path]);
    }

    /// <summary>The text that a program writes.</summary>
    public static string Output(string program, params string[] arguments) =>
        Encoding.UTF8.GetString(Execute(program, arguments));

    private static byte[] Execute(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // Tesseract's threads only get in each other's way while other tests run.
        start.Environment["OMP_THREAD_LIMIT"] = "1";
        using Process process = Start(start);
        Task<string> complaints = process.StandardError.ReadToEndAsync(Engine.Token);
        var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} failed: {complaints.Result}");
        return output.ToArray();
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            Assert.Skip($"{start.FileName} is not installed.");
            throw;
        }
    }
}
