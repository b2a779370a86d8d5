namespace GameBots.Benchmarks;

/// <summary>One command of the benchmark program. Every class that implements this is found and listed.</summary>
internal interface IBenchmark
{
    string Name { get; }

    string Description { get; }

    /// <summary>Prints a Markdown table to standard output.</summary>
    void Run(string[] arguments);
}
