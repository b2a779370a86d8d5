using System.Diagnostics;

namespace GameBots.Benchmarks;

/// <summary>A small C++ driver around a library that we compare ourselves with, compiled on demand.</summary>
internal sealed class NativePeer
{
    private readonly string _executable;

    /// <param name="source">The driver, relative to this project.</param>
    /// <param name="debianPackage">What to install when it does not compile.</param>
    /// <param name="compilerFlags">Include paths and libraries.</param>
    public NativePeer(string source, string debianPackage, params string[] compilerFlags)
    {
        string sourcePath = Checkout.PathTo($"tests/GameBots.Benchmarks/{source}");
        _executable = Checkout.PathTo($"artifacts/peers/{Path.GetFileNameWithoutExtension(source)}");
        if (File.GetLastWriteTimeUtc(_executable) < File.GetLastWriteTimeUtc(sourcePath))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(_executable));
            Execute("g++", ["-O2", "-std=c++17", sourcePath, "-o", _executable, .. compilerFlags], $"Install g++ and {debianPackage}.");
        }
    }

    /// <summary>Runs the driver and returns its standard output.</summary>
    public string Run(params string[] arguments) => Execute(_executable, arguments, "See its output above.");

    private static string Execute(string program, string[] arguments, string remedy)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true });
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed with code {process.ExitCode}. {remedy}");
    }
}
