import { expose } from 'comlink';
import { theoryApi } from './theory-api';

expose(theoryApi);
