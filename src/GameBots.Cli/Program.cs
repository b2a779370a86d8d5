using GameBots.Cli;

using var interruption = new Interruption();
return await CommandRunner.RunAsync(CommandList.Create(), args, Terminal.OfProcess(), interruption.Token);
