using GameBots;

return await BotHost.RunAsync<MyBot>(args);
