using System.Globalization;
using GameBots.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

var benchmarks = typeof(IBenchmark).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(type => (IBenchmark)Activator.CreateInstance(type))
    .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
    .ToList();

if (benchmarks.Find(benchmark => benchmark.Name == args.FirstOrDefault()) is not { } chosen)
{
    Console.Error.WriteLine("Usage: dotnet run -c Release --project tests/GameBots.Benchmarks -- NAME");
    benchmarks.ForEach(benchmark => Console.Error.WriteLine($"  {benchmark.Name,-12}{benchmark.Description}"));
    return 2;
}

chosen.Run(args[1..]);
return 0;
