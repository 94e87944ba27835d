import { assist } from '../simulation/crew';

// The page hands over a port, on which a run's worker gives its orders.
self.onmessage = ({ ports: [port] }) => (port.onmessage = ({ data }) => assist(data));
