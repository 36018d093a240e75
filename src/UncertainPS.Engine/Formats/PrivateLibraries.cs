using System.Reflection;
using System.Runtime.Loader;

namespace UncertainPS.Formats;

/// <summary>
/// Third-party libraries, behind interfaces that UncertainPS.Libraries implements. A shell holds one version of an
/// assembly in each load context, so these get a context of their own, where another module's versions cannot clash
/// with them.
/// </summary>
internal static class PrivateLibraries
{
    private static readonly Assembly Engine = typeof(PrivateLibraries).Assembly;
    private static readonly string Folder = Path.Combine(Path.GetDirectoryName(Engine.Location)!, "libraries");
    private static readonly Lazy<Assembly> Adapters = new(() =>
        new Context().LoadFromAssemblyName(new AssemblyName("UncertainPS.Libraries"))
    );

    /// <summary>The one adapter that implements an interface. It is made on first use, and threads share it.</summary>
    public static T Get<T>()
        where T : class => Adapter<T>.Instance.Value;

    private static T Create<T>()
    {
        try
        {
            Type adapter = Adapters.Value.GetTypes().Single(type => type.IsAssignableTo(typeof(T)));
            return (T)Activator.CreateInstance(adapter)!;
        }
        catch (Exception fault) when (fault is IOException or BadImageFormatException or ReflectionTypeLoadException)
        {
            throw new UncertainException(
                ErrorId.FileUnreadable,
                $"the libraries that read it could not be loaded from {Folder}. Install the module again.",
                fault
            );
        }
    }

    private static class Adapter<T>
    {
        public static readonly Lazy<T> Instance = new(Create<T>);
    }

    private sealed class Context() : AssemblyLoadContext("UncertainPS")
    {
        protected override Assembly? Load(AssemblyName assemblyName)
        {
            // The interfaces must be the engine's own, in whichever context it was loaded.
            if (assemblyName.Name == Engine.GetName().Name)
            {
                return Engine;
            }

            string path = Path.Combine(Folder, $"{assemblyName.Name}.dll");
            return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
        }
    }
}
