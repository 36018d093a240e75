using System.Runtime.InteropServices;
using System.Text;

namespace UncertainPS.Benchmarks;

/// <summary>Other people's libraries, timed in the same run. Each gives null where it is not installed.</summary>
internal static class Baselines
{
    private delegate int DivSufSort(byte[] text, [Out] int[] order, int length);

    public static double? SuffixSort(string text)
    {
        if (!NativeLibrary.TryLoad("libdivsufsort.so.3", out nint library))
        {
            return null;
        }

        DivSufSort sort = Marshal.GetDelegateForFunctionPointer<DivSufSort>(
            NativeLibrary.GetExport(library, "divsufsort")
        );
        byte[] bytes = Encoding.ASCII.GetBytes(text);
        int[] order = new int[bytes.Length];
        return Bench.Time(() => ArgumentOutOfRangeException.ThrowIfNotEqual(sort(bytes, order, bytes.Length), 0));
    }
}
