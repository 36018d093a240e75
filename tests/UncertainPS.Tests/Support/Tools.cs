using System.ComponentModel;
using System.Diagnostics;

namespace UncertainPS.Tests.Support;

/// <summary>The programs that users make their files with. A test that needs one is skipped where it is absent.</summary>
internal static class Tools
{
    /// <summary>What a command such as "xz -c" writes when it is given a file as its last argument.</summary>
    public static byte[] Run(string command, string path)
    {
        string[] words = command.Split(' ');
        var start = new ProcessStartInfo(words[0], [.. words[1..], path])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Start(start);
        Task<string> complaints = process.StandardError.ReadToEndAsync(Engine.Token);
        var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{command} failed: {complaints.Result}");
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
