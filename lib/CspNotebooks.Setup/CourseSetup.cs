using System;
using System.IO;
using System.Linq;
using System.Runtime.Loader;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

/// <summary>Loads the library into the running kernel. In a clone whose lib/ has changed, it builds it first.</summary>
internal static class CourseSetup
{
    // Each run of the first cell loads this class anew, so what must last is kept in the AppContext.
    private const string Loaded = "CspNotebooks.Loaded";
    private const string InUse = "CspNotebooks.InUse";

    /// <summary>setup.dib calls this by its name.</summary>
    public static void Run()
    {
        KernelInvocationContext cell = KernelInvocationContext.Current;
        try
        {
            var library = LibraryFiles.Around(Environment.CurrentDirectory);
            string folder = library.CompiledFolder();
            if (library.HasSource && !File.Exists(LibraryFiles.Seal(folder)))
            {
                new LibraryBuild(folder, ProgressLine(cell), cell.CancellationToken).Run();
            }

            LoadOnce(folder);
        }
        catch (Exception error)
        {
            // The kernel would swallow an exception in an imported file without a word.
            cell.Publish(new ErrorProduced(error.Message, cell.Command));
        }
    }

    /// <summary>
    /// Display() and Update() give their events different ids in this kernel, so these are made here. csp build leaves
    /// a line with such an id out of the site.
    /// </summary>
    private static Action<string> ProgressLine(KernelInvocationContext cell)
    {
        string id = $"progress-{Guid.NewGuid()}";
        bool shown = false;
        return text =>
        {
            FormattedValue[] plain = [new("text/plain", text)];
            KernelEvent news = shown
                ? new DisplayedValueUpdated(text, id, cell.Command, plain)
                : new DisplayedValueProduced("", cell.Command, plain, id);
            cell.Publish(news);
            shown = true;
        };
    }

    private static void LoadOnce(string folder)
    {
        if (AppContext.GetData(Loaded) is not string loaded)
        {
            Hold(folder);
            ShareFSharp();
            Load(folder);
            AppContext.SetData(Loaded, folder);
        }
        else if (loaded != folder)
        {
            Console.Error.WriteLine(
                "lib/ has changed and is built again, but this kernel still holds the old library. "
                    + "Restart the kernel to use the new one."
            );
        }
    }

    /// <summary>While its seal is open, no later build clears the folder away.</summary>
    private static void Hold(string folder)
    {
        string seal = LibraryFiles.Seal(folder);
        if (File.Exists(seal))
        {
            AppContext.SetData(InUse, File.OpenRead(seal));
        }
    }

    /// <summary>Plotly.NET asks for a newer FSharp.Core than the kernel's, and runs well with the kernel's.</summary>
    private static void ShareFSharp()
    {
        var fsharp = AssemblyLoadContext.Default.LoadFromAssemblyName(new("FSharp.Core"));
        AppDomain.CurrentDomain.AssemblyResolve += (_, wanted) =>
            wanted.Name.StartsWith("FSharp.Core,", StringComparison.Ordinal) ? fsharp : null;
    }

    private static void Load(string folder)
    {
        string[] dlls = Directory.GetFiles(folder, "*.dll").Where(LibraryFiles.IsVisible).ToArray();
        foreach (string dll in dlls)
        {
            bool kernelHasItsOwn = File.Exists(AppContext.BaseDirectory + Path.GetFileName(dll));
            if (!kernelHasItsOwn)
            {
                AssemblyLoadContext.Default.LoadFromAssemblyPath(dll);
            }
        }

        ((CSharpKernel)Kernel.Current).AddAssemblyReferences(dlls.Where(IsForCells));
    }

    /// <summary>Whether cells may name its types.</summary>
    private static bool IsForCells(string dll)
    {
        string name = Path.GetFileName(dll);
        return name.StartsWith("CspNotebooks", StringComparison.Ordinal)
            || name.StartsWith("Plotly", StringComparison.Ordinal)
            || name is "DynamicObj.dll" or "FSharp.Core.dll";
    }
}
